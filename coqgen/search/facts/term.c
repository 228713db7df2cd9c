#include "coqgen/search/facts/term.h"

SfcInt sfc_term_value(const SfcSystem *system, const SfcTerm *term, const SfcBits *state)
{
    SfcInt value = 0;
    for (guint i = 0; i < term->count; i++)
        value += term->weights[i] * sfc_bit_field_read(&system->fields[term->fields[i]], state);
    return value;
}

SfcInt sfc_term_ceiling(const SfcSystem *system, const SfcTerm *term, int sign)
{
    SfcInt ceiling = 0;
    for (guint i = 0; i < term->count; i++) {
        const SfcBitField *field = &system->fields[term->fields[i]];
        SfcInt size = (SfcInt)1 << MIN(field->width, 64), least = field->is_signed ? -size / 2 : 0;
        int weight = sign * term->weights[i];
        ceiling += weight * (weight > 0 ? least + size - 1 : least);
    }
    return ceiling;
}

gboolean sfc_term_is_running(const SfcSystem *system, const SfcTerm *term, const SfcBits *state)
{
    for (guint i = 0; i < term->count; i++)
        if (!sfc_bit_field_is_running(&system->fields[term->fields[i]], state))
            return FALSE;
    return TRUE;
}

void sfc_field_append_name(GString *text, const SfcBitField *field)
{
    if (field->step != NULL)
        g_string_append_printf(text, field->width == 1 ? "active %s" : "elapsed %s",
                               field->step->entity.name);
    else
        g_string_append(text, field->var->name);
}

/* The part of the term whose weights have this sign, without the sign. */
static const SfcWord *build_side(const SfcSystem *system, const SfcTerm *term, int sign, gboolean after)
{
    SfcWords *words = system->circuit->words;
    const SfcWord *sum = NULL;
    for (guint i = 0; i < term->count; i++) {
        int weight = sign * term->weights[i];
        if (weight < 0)
            continue;
        const SfcWord *part = sfc_field_word(&system->fields[term->fields[i]], after);
        if (weight > 1)
            part = sfc_word_binary(words, SFC_OP_MUL, part, sfc_word_const(words, weight));
        sum = sum != NULL ? sfc_word_binary(words, SFC_OP_ADD, sum, part) : part;
    }
    return sum;
}

static SfcLit build_claim(const SfcSystem *system, const SfcTerm *term, SfcBinaryOp op, SfcInt bound,
                          gboolean after)
{
    SfcWords *words = system->circuit->words;
    const SfcWord *left = build_side(system, term, 1, after), *right = build_side(system, term, -1, after);
    if (right != NULL && bound == 0)
        return sfc_word_compare(words, op, left, right);
    if (right != NULL)
        left = sfc_word_binary(words, SFC_OP_SUB, left, right);
    return sfc_word_compare(words, op, left, sfc_word_const(words, bound));
}

/* FALSE when the side is empty. */
static gboolean append_side(GString *text, const SfcSystem *system, const SfcTerm *term, int sign)
{
    gsize start = text->len;
    for (guint i = 0; i < term->count; i++) {
        int weight = sign * term->weights[i];
        if (weight < 0)
            continue;
        g_string_append(text, text->len > start ? " + " : "");
        if (weight > 1)
            g_string_append_printf(text, "%d * ", weight);
        sfc_field_append_name(text, &system->fields[term->fields[i]]);
    }
    return text->len > start;
}

static char *write_claim(const SfcSystem *system, const SfcTerm *term, SfcBinaryOp op, SfcInt bound)
{
    /* A formula cannot count with a flag. */
    for (guint i = 0; i < term->count; i++)
        if (!system->fields[term->fields[i]].is_named || term->fields[i] < system->flag_count)
            return NULL;
    GString *text = g_string_new(NULL);
    append_side(text, system, term, 1);
    g_string_append(text, op == SFC_OP_EQ ? " = " : op == SFC_OP_LE ? " <= " : " >= ");
    if (!append_side(text, system, term, -1)) {
        sfc_int_append(text, bound);
    } else if (bound != 0) {
        g_string_append(text, bound > 0 ? " + " : " - ");
        sfc_int_append(text, ABS(bound));
    }
    return g_string_free(text, FALSE);
}

SfcClaim sfc_term_claim(const SfcSystem *system, const SfcTerm *term, SfcBinaryOp op, SfcInt bound)
{
    SfcClaim claim = {.text = write_claim(system, term, op, bound), .term = *term, .op = op, .bound = bound};
    claim.holds.before = build_claim(system, term, op, bound, FALSE);
    claim.holds.after = build_claim(system, term, op, bound, TRUE);
    for (guint i = 0; i < term->count; i++) {
        int running = system->fields[term->fields[i]].running;
        if (running >= 0 && claim.premise_count < G_N_ELEMENTS(claim.premises))
            claim.premises[claim.premise_count++] = 2 * running;
    }
    return claim;
}
