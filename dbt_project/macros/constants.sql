{# Numbers that several models need, or that Python has too. A test holds those twins equal. #}

{# No function takes a higher rain rate. #}
{% macro highest_rate_mm_h() -%} 3000 {%- endmacro %}

{# Three hours. Coarser rain is not converted to one minute, and makes no series of fades. #}
{% macro coarsest_integration_s() -%} 10800 {%- endmacro %}

{# An hour. What is carried from coarser rain than this to one minute is not reliable. #}
{% macro coarsest_reliable_s() -%} 3600 {%- endmacro %}

{# P.839 puts the top of the rain this far above the 0 C isotherm. #}
{% macro rain_above_isotherm_km() -%} 0.36 {%- endmacro %}

{# The longest path over the ground for which Crane states his model. #}
{% macro crane_longest_km() -%} 22.5 {%- endmacro %}

{# The percentages of a year for which ITU states P.618 and P.530. #}
{% macro itu_smallest_percent() -%} 0.001 {%- endmacro %}

{% macro itu_largest_percent(method) -%} if({{ method }} = 'p618', 5, 1) {%- endmacro %}

{# The fewest intervals whose mean spectrum a law is fitted through. #}
{% macro fewest_spectra() -%} 5 {%- endmacro %}

{# A downlink's noise temperature under a clear sky, where its settings give none. #}
{% macro usual_system_noise_k() -%} 150 {%- endmacro %}

{% macro year_days() -%} 365.25 {%- endmacro %}

{% macro year_s() -%} ({{ year_days() }} * 86400) {%- endmacro %}

{# Five minutes. Tips that are too large for a shorter step are summed to this, and converted. #}
{% macro bucket_integration_s() -%} 300 {%- endmacro %}
