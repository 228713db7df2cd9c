/* Implicit checks, such as CheckBounds: functions of the project that the compiler may call by itself. */
#include "model/elaborate/code/vendor.h"
#include "model/project/codesys.h"

static const SfcPou *find_check(const SfcElab *e, const char *name)
{
    const SfcPou *pou = e->runtime->has_implicit_checks ? sfc_project_find_pou(e->project, name) : NULL;
    return pou && pou->kind == SFC_POU_FUNCTION ? pou : NULL;
}

static gboolean is_inside_check(const SfcElab *e)
{
    const SfcPou *pou = e->scope.pou;
    return pou && pou->kind == SFC_POU_FUNCTION && sfc_is_implicit_check_name(pou->name);
}

/* Whether the check, given constants, gives `value` back and leaves no trace. */
static gboolean is_idle(SfcElab *e, const SfcStmt *code, const SfcExpr *result, const SfcExpr *value)
{
    if (!sfc_is_const(value))
        return FALSE;
    g_autoptr(GHashTable) written = sfc_run_ahead(e, code, NULL);
    g_autoptr(GList) cells = g_hash_table_get_keys(written);
    for (const GList *cell = cells; cell; cell = cell->next) {
        if (!g_hash_table_contains(e->transients, cell->data))
            return FALSE;
    }
    SfcInt known;
    return sfc_value_after(written, result, &known) && known == value->value;
}

/* A function of the right name is called only if it was added as an implicit check (recorded:
 * implicit_check_bounds), which the file does not say. `inputs` counts the value, and its bounds if it has
 * any. */
static const SfcExpr *apply_check(SfcElab *e, const char *name, SfcType type, const SfcExpr *value,
                                  guint inputs, const SfcRange *bounds, SfcLocation at)
{
    const SfcPou *check = e->without_checks ? NULL : find_check(e, name);
    if (!check || is_inside_check(e))
        return value;
    const char *what = sfc_format(e, P_("whether the implicit check %s is called"), check->name);
    if (!sfc_can_attempt(e, check)) {
        sfc_abstract_remote(e);
        return sfc_unknown(e, type, what, at);
    }

    const SfcShape *shape = sfc_scalar_shape(type);
    value = sfc_share(e, value, at);
    const SfcExpr *given = sfc_wrap(e, type, value);
    SfcCall call = sfc_call_of(e, check, NULL, at);
    sfc_call_add(e, &call, NULL, (SfcValue){shape, given, at});
    for (guint i = 1; i < inputs; i++)
        sfc_call_add(
            e, &call, NULL,
            bounds
                ? (SfcValue){shape, sfc_wrap(e, type, sfc_const(e, i == 1 ? bounds->low : bounds->high)), at}
                : sfc_unknown_value(e, shape, what, at));
    guint mark = sfc_mark(e);
    SfcValue returned = sfc_attempt(e, check, call);
    const SfcExpr *result =
        returned.shape && returned.expr ? sfc_wrap(e, type, returned.expr) : sfc_unknown(e, type, what, at);
    const SfcStmt *code = sfc_take(e, mark);
    if (is_idle(e, code, result, value))
        return value;

    const SfcExpr *called = sfc_unknown(e, SFC_BOOL, what, at);
    sfc_emit_if(e, called, code, NULL);
    return sfc_freeze(
        e, sfc_choose(e, sfc_and(e, called, sfc_binary(e, SFC_OP_NE, result, given)), result, value), at);
}

const SfcExpr *sfc_checked_index(SfcElab *e, const SfcExpr *value, const SfcRange *bounds, SfcLocation at)
{
    return apply_check(e, "CheckBounds", sfc_expr_fits(value, SFC_LINT) ? SFC_DINT : SFC_UDINT, value, 3,
                       bounds, at);
}

const SfcExpr *sfc_checked_divisor(SfcElab *e, const SfcExpr *value, SfcType type, SfcLocation at)
{
    if (sfc_type_width(type) == 64)
        return apply_check(e, "CheckDivLInt", type, value, 1, NULL, at);
    value = apply_check(e, "CheckDivInt", SFC_DINT, value, 1, NULL, at); /* as some manuals spell it */
    return apply_check(e, "CheckDivDInt", SFC_DINT, value, 1, NULL, at);
}

const SfcExpr *sfc_checked_subrange(SfcElab *e, const SfcExpr *value, const SfcShape *shape, SfcLocation at)
{
    static const struct {
        const char *name;
        SfcType type;
    } checks[2][2] = {{{"CheckRangeUnsigned", SFC_UDINT}, {"CheckRangeSigned", SFC_DINT}},
                      {{"CheckLRangeUnsigned", SFC_ULINT}, {"CheckLRangeSigned", SFC_LINT}}};
    gboolean wide = sfc_type_width(shape->type) == 64, is_signed = sfc_type_is_signed(shape->type) != FALSE;
    if (!find_check(e, checks[wide][is_signed].name))
        return value;
    SfcType type = checks[wide][is_signed].type;
    return apply_check(e, checks[wide][is_signed].name, type, sfc_wrap(e, type, value), 3, &shape->range, at);
}

void sfc_run_other_implicit_checks(SfcElab *e)
{
    static const char *const names[] = {"CheckPointer", "CheckDivReal", "CheckDivLReal",
                                        "CheckDivByte", "CheckDivWord", "CheckDivDWord"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        const SfcPou *check = find_check(e, names[i]);
        if (check && sfc_can_attempt(e, check))
            sfc_abstract_writes(e, sfc_build_aside(e, sfc_call_of(e, check, NULL, check->base.at)),
                                P_("'%s', which an implicit check may change"), check->base.at);
        else if (check)
            sfc_abstract_remote(e);
    }
}
