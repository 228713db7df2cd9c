#include "coqgen/circuit/solver.h"

#include <ccadical.h>

enum { SATISFIABLE = 10, UNSATISFIABLE = 20 };

struct SfcSolver {
    const SfcAig *aig;
    const SfcLimit *limit;
    CCaDiCaL *cadical;
    GArray *variables; /* int, by node; 0 until the node is encoded */
    GArray *pending;   /* guint: gates that have a variable but no clauses yet */
    int count;
    int last_question;
    gint64 conflicts;
};

static int must_stop(void *data)
{
    return sfc_limit_reached(((SfcSolver *)data)->limit);
}

static void count_conflict(void *data, int *clause)
{
    ((SfcSolver *)data)->conflicts++;
}

static int find(const SfcSolver *solver, SfcLit lit)
{
    guint node = SFC_NODE(lit);
    int variable = node < solver->variables->len ? g_array_index(solver->variables, int, node) : 0;
    return SFC_IS_NEGATED(lit) ? -variable : variable;
}

static int claim(SfcSolver *solver, SfcLit lit)
{
    guint node = SFC_NODE(lit);
    if (find(solver, lit) == 0) {
        if (node >= solver->variables->len)
            g_array_set_size(solver->variables, solver->aig->count);
        g_array_index(solver->variables, int, node) = ++solver->count;
        if (sfc_aig_is_gate(solver->aig, node))
            g_array_append_val(solver->pending, node);
    }
    return find(solver, lit);
}

/* A clause of up to three literals; 0 stands for none. */
static void add(SfcSolver *solver, int a, int b, int c)
{
    ccadical_add(solver->cadical, a);
    if (b != 0)
        ccadical_add(solver->cadical, b);
    if (c != 0)
        ccadical_add(solver->cadical, c);
    ccadical_add(solver->cadical, 0);
}

/* Whether the gate is the negation of `test ? then : otherwise`, as exclusive ors are too. */
static gboolean match_choice(const SfcAig *aig, SfcGate gate, SfcLit *test, SfcLit *then, SfcLit *otherwise)
{
    if (!SFC_IS_NEGATED(gate.left) || !SFC_IS_NEGATED(gate.right) ||
        !sfc_aig_is_gate(aig, SFC_NODE(gate.left)) || !sfc_aig_is_gate(aig, SFC_NODE(gate.right)))
        return FALSE;
    SfcGate a = aig->nodes[SFC_NODE(gate.left)], b = aig->nodes[SFC_NODE(gate.right)];
    SfcLit first[] = {a.left, a.right}, second[] = {b.left, b.right};
    for (guint i = 0; i < 4; i++) {
        if (first[i / 2] != SFC_NOT(second[i % 2]))
            continue;
        *test = first[i / 2];
        *then = first[1 - i / 2];
        *otherwise = second[1 - i % 2];
        return TRUE;
    }
    return FALSE;
}

static void encode_gate(SfcSolver *solver, guint node)
{
    SfcGate gate = solver->aig->nodes[node];
    int out = find(solver, 2 * node);
    SfcLit test, then, otherwise;
    if (!match_choice(solver->aig, gate, &test, &then, &otherwise)) {
        int a = claim(solver, gate.left), b = claim(solver, gate.right);
        add(solver, -out, a, 0);
        add(solver, -out, b, 0);
        add(solver, out, -a, -b);
        return;
    }
    int s = claim(solver, test), t = claim(solver, then), e = claim(solver, otherwise);
    add(solver, -s, -t, -out);
    add(solver, -s, t, out);
    add(solver, s, -e, -out);
    add(solver, s, e, out);
    if (t != -e) {
        add(solver, -t, -e, -out);
        add(solver, t, e, out);
    }
}

static void encode(SfcSolver *solver, const SfcLit *lits, guint count)
{
    for (guint i = 0; i < count; i++)
        claim(solver, lits[i]);
    while (solver->pending->len > 0) {
        guint node = g_array_index(solver->pending, guint, solver->pending->len - 1);
        g_array_set_size(solver->pending, solver->pending->len - 1);
        encode_gate(solver, node);
    }
}

SfcSolver *sfc_solver_new(const SfcAig *aig, const SfcLimit *limit)
{
    SfcSolver *solver = g_new0(SfcSolver, 1);
    solver->aig = aig;
    solver->limit = limit;
    solver->variables = g_array_new(FALSE, TRUE, sizeof(int));
    solver->pending = g_array_new(FALSE, FALSE, sizeof(guint));
    solver->cadical = ccadical_init();
    ccadical_set_option(solver->cadical, "quiet", 1);
    /* Profiling asks the kernel for the time at each call, and most calls here are very short. */
    ccadical_set_option(solver->cadical, "profile", 0);
    ccadical_set_option(solver->cadical, "phase", 0);
    ccadical_set_terminate(solver->cadical, solver, must_stop);
    ccadical_set_learn(solver->cadical, solver, G_MAXINT, count_conflict);
    add(solver, claim(solver, SFC_TRUE), 0, 0);
    return solver;
}

void sfc_solver_free(SfcSolver *solver)
{
    ccadical_release(solver->cadical);
    g_array_unref(solver->variables);
    g_array_unref(solver->pending);
    g_free(solver);
}

void sfc_solver_add_clause(SfcSolver *solver, const SfcLit *lits, guint count)
{
    encode(solver, lits, count);
    for (guint i = 0; i < count; i++)
        ccadical_add(solver->cadical, find(solver, lits[i]));
    ccadical_add(solver->cadical, 0);
}

SfcAnswer sfc_solver_ask(SfcSolver *solver, const GArray *all, const GArray *any, gint64 *conflicts)
{
    if (*conflicts <= 0 || sfc_limit_reached(solver->limit))
        return SFC_ANSWER_NONE;
    encode(solver, (const SfcLit *)all->data, all->len);
    encode(solver, (const SfcLit *)any->data, any->len);

    /* A fresh variable switches the clause on, so that what is learnt from it stays valid afterwards. */
    int question = ++solver->count;
    ccadical_add(solver->cadical, -question);
    for (guint i = 0; i < any->len; i++)
        ccadical_add(solver->cadical, find(solver, g_array_index(any, SfcLit, i)));
    ccadical_add(solver->cadical, 0);
    if (solver->last_question != 0)
        add(solver, -solver->last_question, 0, 0);
    solver->last_question = question;

    for (guint i = 0; i < all->len; i++)
        ccadical_assume(solver->cadical, find(solver, g_array_index(all, SfcLit, i)));
    ccadical_assume(solver->cadical, question);
    ccadical_limit(solver->cadical, "conflicts", (int)MIN(*conflicts, G_MAXINT));
    solver->conflicts = 0;
    int status = ccadical_solve(solver->cadical);
    *conflicts -= solver->conflicts;
    if (status == SATISFIABLE)
        return SFC_ANSWER_POSSIBLE;
    return status == UNSATISFIABLE ? SFC_ANSWER_IMPOSSIBLE : SFC_ANSWER_NONE;
}

gboolean sfc_solver_value(const SfcSolver *solver, SfcLit lit)
{
    int variable = find(solver, 2 * SFC_NODE(lit));
    return (variable != 0 && ccadical_val(solver->cadical, variable) > 0) != SFC_IS_NEGATED(lit);
}

gboolean sfc_solver_needed(const SfcSolver *solver, SfcLit lit)
{
    return ccadical_failed(solver->cadical, find(solver, lit));
}

guint sfc_solver_size(const SfcSolver *solver)
{
    return solver->count;
}
