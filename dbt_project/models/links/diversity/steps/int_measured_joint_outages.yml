models:
  - name: int_measured_joint_outages
    description: The rows of link_diversity that come from two series.
