models:
  - name: int_predicted_joint_outages
    description: The rows of link_diversity for p618.
