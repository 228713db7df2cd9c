#include "coqgen/proof/trim.h"

#include "coqgen/proof/propagate.h"

enum { HINTS_PER_NODE = 4, LEMMA_HINT = 3 };

typedef struct {
    SfcCnfClause *clause;
    guint units_before; /* the length of the trail when it was added */
    GPtrArray *path;    /* SfcCnfClause, from the conflict backwards; NULL unless it is needed */
} Lemma;

typedef struct {
    SfcPropagator *propagator;
    GArray *lemmas; /* Lemma; the last is the empty clause */
    SfcLit *units;  /* the whole trail at the final conflict */
    SfcCnfClause **unit_reasons;
    guint8 *is_needed_unit; /* by node */
    guint8 *is_seen;        /* by node; all zero between lemmas */
    GArray *pending;        /* SfcLit */
} Trimmer;

static void lemma_clear(gpointer data)
{
    g_clear_pointer(&((Lemma *)data)->path, g_ptr_array_unref);
}

static void add_gates(SfcPropagator *propagator, const SfcAig *aig, const guint8 *cone)
{
    SfcCnfClause *conflict = NULL;
    for (guint node = 1; node < aig->count; node++) {
        if (!cone[node] || !sfc_aig_is_gate(aig, node))
            continue;
        SfcLit gate = 2 * node, a = aig->nodes[node].left, b = aig->nodes[node].right;
        const SfcLit clauses[3][3] = {{SFC_NOT(gate), a}, {SFC_NOT(gate), b}, {gate, SFC_NOT(a), SFC_NOT(b)}};
        for (guint i = 0; i < 3; i++)
            sfc_propagator_add(propagator, clauses[i], i < 2 ? 2 : 3, &conflict)->hint =
                HINTS_PER_NODE * node + i;
    }
}

/* Adds lemmas, unchecked, until they conflict. */
static SfcCnfClause *go_forward(Trimmer *trimmer, const GArray *lemmas)
{
    SfcPropagator *propagator = trimmer->propagator;
    const SfcLit *lits = (const SfcLit *)lemmas->data;
    SfcCnfClause *conflict = sfc_propagator_run(propagator);
    for (guint start = 0, end = 0; conflict == NULL && start < lemmas->len; start = ++end) {
        gboolean satisfied = FALSE;
        for (; lits[end] != SFC_FALSE; end++)
            satisfied |= propagator->is_true[lits[end]];
        if (satisfied)
            continue;
        Lemma lemma = {NULL, propagator->length, NULL};
        lemma.clause = sfc_propagator_add(propagator, lits + start, end - start, &conflict);
        g_array_append_val(trimmer->lemmas, lemma);
        if (conflict == NULL)
            conflict = sfc_propagator_run(propagator);
    }
    return conflict;
}

/* A literal that holds outright becomes a lemma of its own, and then needs no hint wherever it is used. */
static void need_unit(Trimmer *trimmer, SfcLit lit)
{
    GArray *pending = trimmer->pending;
    g_array_append_val(pending, lit);
    while (pending->len > 0) {
        guint node = SFC_NODE(g_array_index(pending, SfcLit, pending->len - 1));
        g_array_set_size(pending, pending->len - 1);
        SfcCnfClause *reason = trimmer->propagator->reasons[node];
        if (trimmer->is_needed_unit[node] || reason == NULL)
            continue;
        trimmer->is_needed_unit[node] = reason->is_needed = TRUE;
        g_array_append_vals(pending, reason->lits, reason->size);
    }
}

static void use_clause(Trimmer *trimmer, Lemma *lemma, SfcCnfClause *clause)
{
    clause->is_needed = TRUE;
    g_ptr_array_add(lemma->path, clause);
    for (guint i = 0; i < clause->size; i++) {
        guint node = SFC_NODE(clause->lits[i]);
        if (trimmer->propagator->positions[node] >= lemma->units_before)
            trimmer->is_seen[node] = TRUE;
        else if (!trimmer->is_needed_unit[node])
            need_unit(trimmer, clause->lits[i]);
    }
}

/* Notes the way to the conflict, and cuts the lemma down to the literals that played a part. */
static void analyse(Trimmer *trimmer, Lemma *lemma, SfcCnfClause *conflict)
{
    const SfcPropagator *propagator = trimmer->propagator;
    lemma->path = g_ptr_array_new();
    use_clause(trimmer, lemma, conflict);
    lemma->clause->size = 0;
    for (guint position = propagator->length; position-- > lemma->units_before;) {
        SfcLit lit = propagator->trail[position];
        guint node = SFC_NODE(lit);
        if (trimmer->is_seen[node] && propagator->reasons[node] != NULL)
            use_clause(trimmer, lemma, propagator->reasons[node]);
        else if (trimmer->is_seen[node])
            lemma->clause->lits[lemma->clause->size++] = SFC_NOT(lit);
        trimmer->is_seen[node] = FALSE;
    }
}

static gboolean justify(Trimmer *trimmer, Lemma *lemma)
{
    SfcPropagator *propagator = trimmer->propagator;
    sfc_propagator_undo(propagator, lemma->units_before);
    for (guint i = 0; i < lemma->clause->size; i++) {
        SfcLit opposite = SFC_NOT(lemma->clause->lits[i]);
        if (!propagator->is_true[opposite])
            sfc_propagator_assign(propagator, opposite, NULL);
    }
    SfcCnfClause *conflict = sfc_propagator_run(propagator);
    if (conflict != NULL)
        analyse(trimmer, lemma, conflict);
    return conflict != NULL;
}

static gboolean go_backward(Trimmer *trimmer, SfcCnfClause *conflict, const SfcLimit *limit)
{
    SfcPropagator *propagator = trimmer->propagator;
    trimmer->units = g_memdup2(propagator->trail, propagator->length * sizeof(SfcLit));
    trimmer->unit_reasons = g_new(SfcCnfClause *, propagator->length);
    for (guint i = 0; i < propagator->length; i++)
        trimmer->unit_reasons[i] = propagator->reasons[SFC_NODE(propagator->trail[i])];

    SfcCnfClause *unused;
    Lemma last = {sfc_propagator_add(propagator, NULL, 0, &unused), propagator->length, NULL};
    analyse(trimmer, &last, conflict);
    g_array_append_val(trimmer->lemmas, last);

    for (guint i = trimmer->lemmas->len - 1; i-- > 0;) {
        Lemma *lemma = &g_array_index(trimmer->lemmas, Lemma, i);
        lemma->clause->is_removed = TRUE;
        if (lemma->clause->is_needed && (sfc_limit_reached(limit) || !justify(trimmer, lemma)))
            return FALSE;
    }
    return TRUE;
}

static void write_proof(const Trimmer *trimmer, SfcRows *proof)
{
    guint number = 1, unit = 1;
    for (guint i = 0; i < trimmer->lemmas->len; i++) {
        const Lemma *lemma = &g_array_index(trimmer->lemmas, Lemma, i);
        for (; unit < lemma->units_before; unit++) {
            const SfcCnfClause *reason = trimmer->unit_reasons[unit];
            SfcLit lit = trimmer->units[unit];
            if (!trimmer->is_needed_unit[SFC_NODE(lit)] || (reason->size == 1 && reason->lits[0] == lit))
                continue;
            sfc_rows_add_row(proof, &lit, 1);
            sfc_rows_add_row(proof, &reason->hint, 1);
            number++;
        }
        if (lemma->path == NULL)
            continue;
        lemma->clause->hint = HINTS_PER_NODE * number++ + LEMMA_HINT;
        sfc_rows_add_row(proof, lemma->clause->lits, lemma->clause->size);
        for (guint step = lemma->path->len; step-- > 0;)
            sfc_rows_add(proof, ((const SfcCnfClause *)lemma->path->pdata[step])->hint);
        sfc_rows_end(proof);
    }
}

gboolean sfc_trim(const SfcAig *aig, const guint8 *cone, SfcLit violation, const GArray *lemmas,
                  const SfcLimit *limit, SfcRows *proof)
{
    g_autoptr(SfcPropagator) propagator = sfc_propagator_new(aig->count);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(Lemma));
    g_autoptr(GArray) pending = sfc_lits_new();
    g_autofree guint8 *marks = g_new0(guint8, 2 * (gsize)aig->count);
    g_array_set_clear_func(kept, lemma_clear);
    Trimmer trimmer = {propagator, kept, NULL, NULL, marks, marks + aig->count, pending};

    add_gates(propagator, aig, cone);
    sfc_propagator_assign(propagator, violation, NULL);
    SfcCnfClause *conflict = go_forward(&trimmer, lemmas);
    gboolean refuted = conflict != NULL && go_backward(&trimmer, conflict, limit);
    if (refuted)
        write_proof(&trimmer, proof);
    g_free(trimmer.units);
    g_free(trimmer.unit_reasons);
    return refuted;
}
