{#
    Makes notes of `relation`, which has `key` and one column for each subject: the note's text, or
    NULL where there is nothing to say. The result has `key`, `subject` and `note`.
#}
{% macro as_notes(relation, key) -%}
    select {{ key }}, subject, note
    from {{ relation }}
    unpivot (note for subject in (columns(* exclude ({{ key }}))))
{%- endmacro %}
