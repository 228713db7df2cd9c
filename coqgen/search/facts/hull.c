#include "coqgen/search/facts/hull.h"

#define PRIME ((guint64)2147483647)

enum { LARGEST_WEIGHT = 1000 };

static guint64 invert(guint64 value)
{
    guint64 result = 1;
    for (guint64 power = PRIME - 2; power != 0; power /= 2, value = value * value % PRIME)
        if (power % 2)
            result = result * value % PRIME;
    return result;
}

/* Clears `column` in `row` with a multiple of `pivot`, which has 1 there. */
static void eliminate(guint32 *row, const guint32 *pivot, guint column, guint count)
{
    guint64 factor = PRIME - row[column];
    for (guint i = column; i < count && factor != PRIME; i++)
        row[i] = (row[i] + factor * pivot[i]) % PRIME;
}

void sfc_hull_add(SfcHull *hull, const SfcBits *state)
{
    if (hull->points++ == 0)
        hull->origin = state;
    guint count = hull->columns->len;
    guint32 row[SFC_HULL_MOST_COLUMNS];
    for (guint i = 0; i < count; i++) {
        const SfcBitField *field = &hull->system->fields[g_array_index(hull->columns, guint, i)];
        gint64 move = (gint64)(sfc_bit_field_read(field, state) - sfc_bit_field_read(field, hull->origin));
        row[i] = (move % (gint64)PRIME + PRIME) % PRIME;
    }
    for (guint i = 0; i < count; i++)
        if (hull->rows[i][i] != 0)
            eliminate(row, hull->rows[i], i, count);

    guint lead = 0;
    while (lead < count && row[lead] == 0)
        lead++;
    if (lead == count)
        return;
    guint64 inverse = invert(row[lead]);
    for (guint i = lead; i < count; i++)
        hull->rows[lead][i] = row[i] * inverse % PRIME;
    for (guint i = 0; i < lead; i++)
        eliminate(hull->rows[i], hull->rows[lead], lead, count);
    hull->rank++;
}

/* Tries `scale` as the column's own weight. */
static gboolean scale_column(const SfcHull *hull, guint column, guint64 scale, SfcTerm *term)
{
    *term = (SfcTerm){0};
    for (guint i = 0; i <= column; i++) {
        gint64 weight = (gint64)(i == column ? PRIME - scale : hull->rows[i][column] * scale % PRIME);
        if (weight > LARGEST_WEIGHT)
            weight -= (gint64)PRIME;
        if (weight == 0)
            continue;
        if (weight < -LARGEST_WEIGHT || term->count == SFC_TERM_MOST_FIELDS)
            return FALSE;
        term->fields[term->count] = g_array_index(hull->columns, guint, i);
        term->weights[term->count++] = (int)weight;
    }
    if (term->weights[0] < 0)
        for (guint i = 0; i < term->count; i++)
            term->weights[i] = -term->weights[i];
    return TRUE;
}

gboolean sfc_hull_solve(const SfcHull *hull, guint column, SfcTerm *term)
{
    for (guint64 scale = 1; scale <= LARGEST_WEIGHT && hull->rows[column][column] == 0; scale++)
        if (scale_column(hull, column, scale, term))
            return TRUE;
    return FALSE;
}
