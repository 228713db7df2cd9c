#include "coqgen/proof/pack.h"

enum {
    GROUP_BITS = 7,
    DATA_BITS = 6,
    GROUPS_PER_WORD = 9,
    WORDS_PER_LINE = 5,
    WORDS_PER_ARRAY = 1000,
    END_CODE = 1,
};

typedef struct {
    GString *out;
    guint64 word;
    guint groups, words;
    guint64 earlier[2];
} Packer;

SfcRows *sfc_rows_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(guint64));
}

void sfc_rows_add(SfcRows *rows, guint64 number)
{
    g_array_append_val(rows, number);
}

void sfc_rows_end(SfcRows *rows)
{
    sfc_rows_add(rows, SFC_END_OF_ROW);
}

void sfc_rows_add_row(SfcRows *rows, const guint32 *numbers, guint count)
{
    for (guint i = 0; i < count; i++)
        sfc_rows_add(rows, numbers[i]);
    sfc_rows_end(rows);
}

static void write_word(Packer *packer)
{
    const char *before = packer->words == 0                     ? "[|\n  "
                         : packer->words % WORDS_PER_ARRAY == 0 ? " | 0 |] :: [|\n  "
                         : packer->words % WORDS_PER_LINE == 0  ? ";\n  "
                                                                : "; ";
    g_string_append_printf(packer->out, "%s0x%" G_GINT64_MODIFIER "x", before, packer->word);
    packer->words++;
    packer->word = packer->groups = 0;
}

/* The highest group first; all but the last are marked. */
static void write_code(Packer *packer, guint64 code, gboolean more)
{
    if (code >> DATA_BITS != 0)
        write_code(packer, code >> DATA_BITS, TRUE);
    guint64 group = (code & ((1U << DATA_BITS) - 1)) | (guint64)more << DATA_BITS;
    packer->word |= group << (GROUP_BITS * packer->groups++);
    if (packer->groups == GROUPS_PER_WORD)
        write_word(packer);
}

static guint64 distance(guint64 a, guint64 b)
{
    return a < b ? b - a : a - b;
}

static guint64 encode(Packer *packer, guint64 number)
{
    guint which = distance(packer->earlier[1], number) < distance(packer->earlier[0], number);
    guint64 base = packer->earlier[which];
    packer->earlier[which] = number;
    return (distance(base, number) + 1) << 2 | (guint64)(number < base) << 1 | which;
}

void sfc_rows_define(const SfcRows *rows, const char *name, GString *out)
{
    g_string_append_printf(out, "\nDefinition %s : list (array int) := (", name);
    Packer packer = {out};
    for (guint i = 0; i < rows->len; i++) {
        guint64 number = g_array_index(rows, guint64, i);
        write_code(&packer, number == SFC_END_OF_ROW ? END_CODE : encode(&packer, number), FALSE);
    }
    if (packer.groups > 0)
        write_word(&packer);
    g_string_append(out, packer.words > 0 ? " | 0 |] :: nil)%list%uint63.\n" : "nil).\n");
}
