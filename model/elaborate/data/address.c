/* Variables at addresses such as %QX0.1. Two at one address are one variable. Vendors disagree on how
 * addresses of different sizes overlap, so where any of them has an overlap both variables are doubted. */
#include "model/elaborate/data/node.h"

typedef struct {
    char area, size;
    const char *numbers; /* "0.1" */
} Address;

static Address split(const char *text)
{
    gboolean sized = g_ascii_isalpha(text[2]);
    return (Address){g_ascii_toupper(text[1]), sized ? g_ascii_toupper(text[2]) : 'X', text + 2 + sized};
}

static gboolean is_fixed(const char *text)
{
    return strlen(text) > 2 && !strchr(text, '*');
}

static gboolean same_numbers(const char *a, const char *b)
{
    char *rest_a, *rest_b;
    if (g_ascii_strtoull(a, &rest_a, 10) != g_ascii_strtoull(b, &rest_b, 10) || *rest_a != *rest_b)
        return FALSE;
    return *rest_a != '.' || same_numbers(rest_a + 1, rest_b + 1);
}

static gboolean same_address(Address a, Address b)
{
    return a.area == b.area && a.size == b.size && same_numbers(a.numbers, b.numbers);
}

static SfcType type_of_size(char size)
{
    return size == 'B'   ? SFC_BYTE
           : size == 'W' ? SFC_WORD
           : size == 'D' ? SFC_DWORD
           : size == 'L' ? SFC_LWORD
                         : SFC_BOOL;
}

static guint bytes_in(SfcType type)
{
    return (sfc_type_width(type) + 7) / 8;
}

static guint extent_of(const SfcNode *node)
{
    if (node->cell)
        return bytes_in(node->cell->type);
    return node->shape == &sfc_real_shape        ? 4
           : node->shape->kind == SFC_SHAPE_REAL ? 8
                                                 : MAX(node->shape->size, 32) * 8;
}

/* The number counts bytes, or else units of the address's own size. */
static SfcRange bytes_of(const SfcNode *node, gboolean in_units)
{
    Address address = split(node->address);
    SfcInt first = g_ascii_strtoull(address.numbers, NULL, 10);
    if (in_units)
        first = address.size == 'X' && !strchr(address.numbers, '.')
                    ? first / 8
                    : first * bytes_in(type_of_size(address.size));
    return (SfcRange){first, first + extent_of(node) - 1};
}

static gboolean may_overlap(const SfcElab *e, const SfcNode *a, const SfcNode *b)
{
    Address first = split(a->address), second = split(b->address);
    if (first.area != second.area || first.area == 'I')
        return FALSE;
    if (same_address(first, second))
        return TRUE;
    guint unit = bytes_in(type_of_size(first.size));
    if (e->profile == SFC_PROFILE_OPENPLC ||
        (first.size == second.size && extent_of(a) <= unit && extent_of(b) <= unit))
        return FALSE;
    for (gboolean in_units = FALSE; in_units <= TRUE; in_units++) {
        SfcRange one = bytes_of(a, in_units), other = bytes_of(b, in_units);
        if (one.low <= other.high && other.low <= one.high)
            return TRUE;
    }
    return FALSE;
}

void sfc_node_locate(SfcElab *e, SfcNode *node)
{
    if (!is_fixed(node->address))
        return;
    SFC_EACH (const SfcNode, other, e->located) {
        if (may_overlap(e, node, other)) {
            sfc_node_doubt(e, node, _("shares its address with another variable"));
            sfc_node_doubt(e, other, _("shares its address with another variable"));
        }
    }
    g_ptr_array_add(e->located, node);
}

SfcNode *sfc_find_located(SfcElab *e, const char *address, const SfcShape *shape)
{
    for (guint i = 0; is_fixed(address) && i < e->located->len; i++) {
        SfcNode *node = e->located->pdata[i];
        if (node->cell && node->shape == shape && same_address(split(node->address), split(address)))
            return node;
    }
    return NULL;
}

SfcNode *sfc_node_at_address(SfcElab *e, const char *address, SfcLocation at)
{
    const SfcShape *shape = sfc_scalar_shape(type_of_size(split(address).size));
    if (!is_fixed(address)) {
        sfc_fail(e, at, _("'%s' is not a complete address"), address);
        shape = &sfc_error_shape;
    }
    SfcNode *node = sfc_find_located(e, address, shape);
    return node ? node : sfc_node_new(e, NULL, address, shape, (SfcTraits){0}, address, at);
}
