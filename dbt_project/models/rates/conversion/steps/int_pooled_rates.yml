models:
  - name: int_pooled_rates
    description: The rows of the pooled curves to which laws of conversion are fitted.
