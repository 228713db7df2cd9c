#include "coqgen/search/runs/trial.h"

#include "coqgen/search/runs/stepper.h"

enum { LANES = 64 };

/* Lane k makes change k, either alone or together with all before it. */
typedef struct {
    const GArray *trace;
    const SfcChange *changes;
    guint count;
    gboolean cumulative;
    guint cursors[LANES]; /* the next scan of the trace */
    int next_cuts[LANES];
    guint lengths[LANES]; /* of the changed trace, up to its hit */
} Batch;

static void hold_ports(const Batch *batch, guint scan, SfcBits *inputs)
{
    for (guint k = 0; k < batch->count; k++) {
        const SfcChange *change = &batch->changes[k];
        if (scan < change->from || scan >= change->to)
            continue;
        SfcBits lanes = batch->cumulative ? ~sfc_bits_low(k) : (SfcBits)1 << k;
        SfcBits *bits = inputs + change->port->first;
        for (guint bit = 0; bit < change->port->width; bit++)
            bits[bit] = change->value >> bit & 1 ? bits[bit] | lanes : bits[bit] & ~lanes;
    }
}

/* Gives each lane its own scan of the trace in place of `base`. Returns the lanes that have one left. */
static SfcBits skip_scans(Batch *batch, const SfcSystem *system, const SfcBits *base, SfcBits *inputs)
{
    SfcBits going = 0;
    for (int k = 0; k < (int)batch->count; k++) {
        int *cut = &batch->next_cuts[k];
        for (; *cut >= (batch->cumulative ? 0 : k) && batch->changes[*cut].from == batch->cursors[k];
             (*cut)--)
            batch->cursors[k] = batch->changes[*cut].to;
        if (batch->cursors[k] >= batch->trace->len)
            continue;
        going |= (SfcBits)1 << k;
        const SfcBits *own = sfc_trace_at(system, batch->trace, batch->cursors[k]++);
        for (guint i = 0; i < system->input_words; i++)
            for (SfcBits other = own[i] ^ base[i]; other != 0;)
                inputs[64 * i + sfc_bits_pop(&other)] ^= (SfcBits)1 << k;
    }
    return going;
}

/* Returns the lanes that hit the goal. */
static SfcBits run_batch(SfcTrial *trial, Batch *batch)
{
    const SfcSystem *system = trial->system;
    g_autofree SfcBits *values = g_new(SfcBits, system->scan->count);
    g_autofree SfcBits *state = sfc_system_spread_initial(system);
    SfcBits *inputs = values + 1 + system->latch_count;
    for (int k = 0; k < LANES; k++)
        batch->next_cuts[k] = k;

    SfcBits going = sfc_bits_low(MAX(batch->count, 1)), passed = 0;
    for (guint scan = 0; scan < batch->trace->len && going != 0 && !sfc_limit_reached(trial->limit); scan++) {
        const SfcBits *base = sfc_trace_at(system, batch->trace, scan);
        for (guint i = 0; i < system->input_count; i++)
            inputs[i] = sfc_bits_spread(sfc_bits_get(base, i));
        if (batch->count > 0 && batch->changes->port == NULL)
            going &= skip_scans(batch, system, base, inputs);
        else
            hold_ports(batch, scan, inputs);

        sfc_system_advance(system, values, state);
        trial->effort -= sfc_scan_cost(system);
        going &= sfc_netlist_value(values, sfc_system_allowed(system));
        SfcBits hits = going & sfc_netlist_value(values, sfc_system_bad(system, trial->goal));
        going &= ~hits;
        passed |= hits;
        while (hits != 0)
            batch->lengths[sfc_bits_pop(&hits)] = scan + 1;
    }
    return passed;
}

static void commit(SfcTrial *trial, const SfcChange *changes, guint count, guint length)
{
    for (const SfcChange *change = changes; change < changes + count; change++) {
        guint to = MIN(change->to, trial->trace->len);
        if (change->port == NULL && change->from < to)
            g_array_remove_range(trial->trace, change->from, to - change->from);
        for (guint scan = change->from; change->port != NULL && scan < to; scan++)
            sfc_bits_write(sfc_trace_at(trial->system, trial->trace, scan), change->port->first,
                           change->port->width, (guint64)change->value);
    }
    g_array_set_size(trial->trace, length);
}

/* Each change passes alone; keeps those that also pass together. */
static void combine(SfcTrial *trial, const SfcChange *changes, guint count)
{
    do {
        Batch batch = {.trace = trial->trace, .changes = changes, .count = count, .cumulative = TRUE};
        SfcBits passed = run_batch(trial, &batch);
        guint kept = passed != 0 ? LANES - __builtin_clzll(passed) : 0;
        if (kept > 0)
            commit(trial, changes, kept, batch.lengths[kept - 1]);
        guint done = MIN(kept + 1, count);
        changes += done;
        count -= done;
    } while (count > 0 && trial->effort > 0);
}

void sfc_trial_apply(SfcTrial *trial, const GArray *changes)
{
    for (guint first = 0; first < changes->len && trial->effort > 0; first += LANES) {
        Batch batch = {.trace = trial->trace,
                       .changes = &g_array_index(changes, SfcChange, first),
                       .count = MIN(LANES, changes->len - first)};
        SfcChange good[LANES];
        guint count = 0, length = 0;
        for (SfcBits passed = run_batch(trial, &batch); passed != 0;) {
            guint lane = sfc_bits_pop(&passed);
            good[count++] = batch.changes[lane];
            length = batch.lengths[lane];
        }
        if (count == 1)
            commit(trial, good, 1, length);
        else if (count > 1)
            combine(trial, good, count);
    }
}

gboolean sfc_trial_replace(SfcTrial *trial, const GArray *other)
{
    Batch batch = {.trace = other};
    if (trial->effort <= 0 || run_batch(trial, &batch) == 0)
        return FALSE;
    g_array_append_vals(g_array_set_size(trial->trace, 0), other->data, batch.lengths[0]);
    return TRUE;
}
