/* Standard functions of numbers that have no type, such as SEL(fast, 100, 400). The result has the type of
 * whatever it meets in the end, which may be far off. So one pass learns that type, and the next one gives it
 * to the arguments. Where none turns up, only what every possible type can hold is known. */
#include "model/elaborate/code/code.h"

struct SfcSelections {
    const SfcSelections *left, *right; /* those that went into it; either may be NULL */
    gboolean is_call;
    SfcLocation at;
    SfcRange numbers; /* as written */
};

static const char *has_type(SfcElab *e, SfcLocation call, SfcType type)
{
    return sfc_format(e, "<selection> %u %u %d", call.uid, call.offset, type);
}

static SfcRange numbers_in(SfcValue value)
{
    return value.selections ? value.selections->numbers : sfc_range_of(value.expr);
}

static const SfcSelections *join(SfcElab *e, SfcValue a, SfcValue b, gboolean is_call, SfcLocation at)
{
    SfcSelections *both = sfc_make(e, SfcSelections);
    *both = (SfcSelections){a.selections, b.selections, is_call, at,
                            sfc_range_join(numbers_in(a), numbers_in(b))};
    return both;
}

static void learn_type(SfcElab *e, const SfcSelections *selections, SfcType type)
{
    for (; selections && sfc_spend(e, 1, selections->at); selections = selections->left) {
        if (selections->is_call)
            sfc_learn(e, has_type(e, selections->at, type));
        learn_type(e, selections->right, type);
    }
}

void sfc_type_selections(SfcElab *e, SfcValue value, const SfcShape *shape)
{
    if (value.selections && value.shape->kind == SFC_SHAPE_LITERAL && sfc_shape_is_integral(shape) &&
        shape->kind != SFC_SHAPE_LITERAL &&
        sfc_range_within(value.selections->numbers, sfc_range_of_type(shape->type)))
        learn_type(e, value.selections, shape->type);
}

void sfc_type_arguments(SfcElab *e, SfcValue *values, guint count, SfcLocation call)
{
    const SfcShape *shape = NULL;
    if (!e->runtime->selections_take_type || count == 0 || values[count - 1].shape->kind != SFC_SHAPE_LITERAL)
        return;
    for (SfcType type = 0; type < SFC_N_TYPES; type++) {
        if (!sfc_has_learned(e, has_type(e, call, type)))
            continue;
        if (shape)
            return;
        shape = sfc_scalar_shape(type);
    }
    for (guint i = 0; shape && i < count; i++) {
        if (values[i].shape->kind == SFC_SHAPE_LITERAL)
            values[i] = (SfcValue){shape, sfc_wrap(e, shape->type, values[i].expr), values[i].at};
    }
}

static SfcValue keep_in_any_type(SfcElab *e, SfcValue value)
{
    SfcRange numbers = value.selections->numbers, exact = sfc_range_of(value.expr);
    SfcType narrowest, widest;
    if (!sfc_range_type(numbers, &narrowest))
        return value;
    SfcRange sure = {numbers.low < 0 ? sfc_type_min(narrowest) : 0, sfc_type_max(narrowest)};
    if (sfc_range_within(exact, sure))
        return value;
    if (!sfc_range_type(sfc_range_join(exact, sfc_range_of_type(SFC_DINT)), &widest))
        widest = SFC_LINT;
    value.expr = sfc_share_if_large(e, value.expr, value.at);
    value.expr = sfc_unknown_if(e, sfc_outside(e, value.expr, sure), value.expr, widest,
                                P_("arithmetic on a choice of numbers that have no type"), value.at);
    return value;
}

SfcValue sfc_note_selection(SfcElab *e, SfcValue result, const SfcValue *values, guint count,
                            SfcLocation call)
{
    if (!e->runtime->selections_take_type || e->in_property || result.shape->kind != SFC_SHAPE_LITERAL ||
        count == 0)
        return result;
    SfcValue all = values[count - 1];
    for (guint i = 0; i < count; i++) {
        if (values[i].shape->kind != SFC_SHAPE_LITERAL)
            return result;
        all.selections = join(e, all, values[i], i + 1 == count, call);
    }
    result.selections = all.selections;
    return keep_in_any_type(e, result);
}

SfcValue sfc_follow_selections(SfcElab *e, SfcValue result, SfcValue a, SfcValue b)
{
    if (result.shape->kind != SFC_SHAPE_LITERAL || (!a.selections && !b.selections))
        return result;
    result.selections = join(e, a, b, FALSE, result.at);
    return keep_in_any_type(e, result);
}
