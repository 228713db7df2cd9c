#include "model/elaborate/context/abstract.h"

#include "model/elaborate/chart/chart.h"

SfcAbstraction *sfc_abstraction(SfcElab *e, const char *what, SfcLocation at)
{
    g_autofree char *description =
        /* Translators: a construct, such as "a power", and its place, such as "action Fill". */
        e->scope.where ? g_strdup_printf(_("%s, in %s"), what, e->scope.where) : g_strdup(what);
    SfcAbstraction *abstraction = g_hash_table_lookup(e->abstractions, description);
    if (!abstraction) {
        abstraction = sfc_program_add_abstraction(e->program, description, at);
        g_hash_table_insert(e->abstractions, (char *)abstraction->description, abstraction);
    }
    return abstraction;
}

static const SfcExpr *new_unknown(SfcElab *e, SfcAbstraction *abstraction, SfcType type)
{
    e->unknowns++;
    e->size++;
    if (!e->reusing)
        return sfc_expr_unknown(e->program, sfc_program_add_unknown(e->program, abstraction, type));

    SfcRefill *refill = sfc_make(e, SfcRefill);
    *refill = (SfcRefill){sfc_temporary(e, "chosen", type, abstraction->at), abstraction};
    g_ptr_array_add(e->reusing->refills, refill);
    return sfc_read(e, refill->cell);
}

const SfcExpr *sfc_unknown(SfcElab *e, SfcType type, const char *what, SfcLocation at)
{
    return new_unknown(e, sfc_abstraction(e, what, at), type);
}

const SfcExpr *sfc_unknown_if(SfcElab *e, const SfcExpr *test, const SfcExpr *expr, SfcType type,
                              const char *what, SfcLocation at)
{
    if (!test || (sfc_is_const(test) && test->value == 0))
        return expr;
    return sfc_choose(e, test, sfc_unknown(e, type, what, at), expr);
}

void sfc_refill(SfcElab *e, const GPtrArray *refills)
{
    SFC_EACH (const SfcRefill, refill, refills)
        sfc_emit_assign(e, refill->cell, new_unknown(e, refill->abstraction, refill->cell->type));
}

void sfc_doubt(SfcElab *e, const char *path, const char *why)
{
    if (!g_hash_table_contains(e->doubts, path)) {
        g_hash_table_insert(e->doubts, g_strdup(path), g_strdup(why));
        e->doubts_grew = TRUE;
    }
}

const char *sfc_describe_doubt(SfcElab *e, const char *why, const char *name)
{
    g_autoptr(GString) phrase = g_string_new(why);
    g_string_replace(phrase, "%s", name, 1);
    return sfc_format(e, "%s", phrase->str);
}

void sfc_doubt_remote(SfcElab *e)
{
    sfc_doubt(e, SFC_REMOTE_PATH, _("'%s', which a pointer or a method may reach"));
}

void sfc_learn(SfcElab *e, const char *fact)
{
    sfc_doubt(e, fact, "");
}

gboolean sfc_has_learned(const SfcElab *e, const char *fact)
{
    return g_hash_table_contains(e->doubts, fact);
}

static void doubt_chart(SfcElab *e, const SfcChart *chart, const char *why, SfcLocation at)
{
    SFC_EACH (const SfcChartState, state, e->charts) {
        if (state->chart == chart && state->owner == e->top)
            /* Translators: %s is a phrase such as "'Homing', which runs in a loop with no bound". */
            sfc_fail(e, at, _("this chart cannot be checked: %s"),
                     sfc_describe_doubt(e, why, chart->entity.name));
        else if (state->chart == chart)
            sfc_doubt(e, state->owner->path, why);
    }
}

void sfc_doubt_writes(SfcElab *e, const SfcStmt *code, const char *why, SfcLocation at)
{
    g_autoptr(SfcEffects) effects = sfc_effects_new();
    sfc_effects_add(effects, code);
    SFC_EACH (const SfcVar, cell, effects->written) {
        if (cell->role != SFC_ROLE_HIDDEN)
            sfc_doubt(e, cell->owner->name, why);
    }
    SFC_EACH (const SfcChart, chart, effects->charts)
        doubt_chart(e, chart, why, at);
}

void sfc_emit_havoc(SfcElab *e, const SfcStmt *code, guint first_own, const char *what, SfcLocation at)
{
    g_autoptr(SfcEffects) effects = sfc_effects_new();
    const SfcVar *returned = e->scope.leave ? e->scope.leave->flag : NULL;

    sfc_effects_add(effects, code);
    sfc_abstraction(e, what, at);
    SFC_EACH (const SfcBlock, block, effects->blocks)
        sfc_doubt(e, block->entity.name, _("'%s', which runs in a loop with no bound"));
    SFC_EACH (const SfcChart, chart, effects->charts)
        doubt_chart(e, chart, _("'%s', which runs in a loop with no bound"), at);
    SFC_EACH (const SfcVar, cell, effects->written) {
        if (cell == returned || cell->index < first_own || !g_hash_table_contains(e->transients, cell))
            sfc_emit_assign(e, cell, sfc_unknown(e, cell->type, what, at));
    }
}
