#include "coqgen/search/runs/trace.h"

GArray *sfc_trace_new(const SfcSystem *system)
{
    return g_array_new(FALSE, TRUE, system->input_words * sizeof(SfcBits));
}

SfcBits *sfc_trace_new_rest(const SfcSystem *system)
{
    g_autoptr(SfcRun) run = sfc_run_new(system->circuit->program);
    sfc_run_add_scan(run);
    SfcBits *inputs = sfc_bits_new(system->input_count);
    for (const SfcBitField *port = system->ports; port < system->ports + system->port_count; port++)
        sfc_bits_write(inputs, port->first, port->width,
                       sfc_run_get(run, 0, sfc_run_find_column(run, port->var)));
    return inputs;
}

SfcRun *sfc_trace_to_run(const SfcSystem *system, const GArray *trace)
{
    SfcRun *run = sfc_run_new(system->circuit->program);
    g_autofree int *columns = g_new(int, system->port_count);
    for (guint i = 0; i < system->port_count; i++)
        columns[i] = sfc_run_find_column(run, system->ports[i].var);
    for (guint scan = 0; scan < trace->len; scan++) {
        sfc_run_add_scan(run);
        for (guint i = 0; i < system->port_count; i++)
            sfc_run_set(run, scan, columns[i],
                        sfc_bit_field_read(&system->ports[i], sfc_trace_at(system, trace, scan)));
    }
    return run;
}

gboolean sfc_trace_is_robust(const SfcSystem *system, guint goal, const GArray *trace, const SfcLimit *limit)
{
    g_autofree SfcBits *values = g_new0(SfcBits, system->scan->count);
    g_autofree SfcBits *state = sfc_system_spread_initial(system);
    guint64 seed = 0;
    for (guint scan = 0; scan < trace->len; scan++) {
        SfcBits *inputs = values + 1 + system->latch_count;
        for (const SfcBitField *port = system->ports; port < system->ports + system->port_count; port++)
            for (guint i = port->first; i < port->first + port->width; i++)
                inputs[i] = port->var->role == SFC_ROLE_UNKNOWN
                                ? (sfc_bits_random(&seed) | 1) & ~(SfcBits)2
                                : sfc_bits_spread(sfc_bits_get(sfc_trace_at(system, trace, scan), i));
        sfc_system_advance(system, values, state);
        if (~sfc_netlist_value(values, sfc_system_allowed(system)) != 0 || sfc_limit_reached(limit))
            return FALSE;
    }
    return ~sfc_netlist_value(values, sfc_system_bad(system, goal)) == 0;
}
