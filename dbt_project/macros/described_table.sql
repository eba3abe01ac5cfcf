{#
    A table with its descriptions, in one statement. dbt's own materialization builds beside the
    old table and swaps, which a private copy has no need of.
#}
{% materialization described_table, adapter='duckdb' %}
    {% set relation = this.incorporate(type='table') %}
    {% call statement('main', auto_begin=false) %}
        drop table if exists {{ relation }};
        create table {{ relation }} as {{ sql }}
        ;
        {{ describe(relation, model) }}
    {% endcall %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{#
    DuckDB reuses a dropped table's space only after a checkpoint. Were each table dropped in its
    turn, a rebuild would double the file, and with it the copy that every write makes.
#}
{% macro free_old_tables() %}
    {% for node in graph.get('nodes', {}).values() if node.unique_id in selected_resources %}
        {% if node.config.materialized == 'described_table' %}
            drop table if exists {{ node.relation_name }};
        {% endif %}
    {% endfor %}
    checkpoint;
{% endmacro %}
