/* Each network is grown leftwards from its results. An element's column is its longest distance from one,
 * and it sits level with the pin that first asked for it, if its column has room there. */
#include "model/layout/network.h"

#include "model/layout/caption.h"

#include <math.h>

#define COLUMN_GAP 40.0
#define ROW_GAP 6.0
#define NETWORK_GAP 24.0

typedef struct Cell Cell;
struct Cell {
    SfcVertex *node;
    Cell *leader; /* union-find: cells of one network share a leader */
    guint last;   /* of a leader: the index of the network's last result */
    guint column, finished, next;
    gboolean seen, placed;
};

typedef struct {
    double width, x, floor;
} Column;

typedef struct {
    GHashTable *cells; /* SfcVertex -> Cell; rails have none */
    GPtrArray *order;  /* Cell of the present network, sources before the cells that read them */
    GArray *columns;   /* Column */
    double right, bottom;
} Sheet;

static Cell *cell_of(const Sheet *sheet, const SfcVertex *node)
{
    return g_hash_table_lookup(sheet->cells, node);
}

static Cell *leader_of(Cell *cell)
{
    while (cell->leader != cell)
        cell = cell->leader = cell->leader->leader;
    return cell;
}

static Column *column_at(const Sheet *sheet, guint index)
{
    if (index >= sheet->columns->len)
        g_array_set_size(sheet->columns, index + 1);
    return &g_array_index(sheet->columns, Column, index);
}

static void collect_sources(Sheet *sheet, Cell *result)
{
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    result->seen = TRUE;
    g_ptr_array_add(stack, result);
    while (stack->len) {
        Cell *cell = stack->pdata[stack->len - 1];
        if (cell->next == cell->node->left->len) {
            cell->finished = sheet->order->len;
            g_ptr_array_add(sheet->order, g_ptr_array_steal_index(stack, stack->len - 1));
            continue;
        }
        const SfcWire *wire = cell->node->left->pdata[cell->next++];
        Cell *source = cell_of(sheet, wire->source);
        if (source && !source->seen) {
            source->seen = TRUE;
            g_ptr_array_add(stack, source);
        }
    }
}

static void assign_columns(Sheet *sheet)
{
    for (guint i = sheet->order->len; i-- > 0;) {
        Cell *cell = sheet->order->pdata[i];
        SFC_EACH (SfcWire, wire, cell->node->left) {
            Cell *source = cell_of(sheet, wire->source);
            if (source && !source->placed && source->finished < cell->finished)
                source->column = MAX(source->column, cell->column + 1);
        }
        Column *column = column_at(sheet, cell->column);
        column->width = fmax(column->width, sfc_grid_ceil(sfc_element_extent(cell->node->element).width));
    }
    double x = 0;
    for (guint i = sheet->columns->len; i-- > 0;) {
        Column *column = column_at(sheet, i);
        *column = (Column){column->width, x, -INFINITY};
        sheet->right = fmax(sheet->right, x + column->width);
        x += column->width + COLUMN_GAP;
    }
}

/* `reader` is the wire that asks for it, or NULL for a result. */
static void place_cell(Sheet *sheet, Cell *cell, const SfcWire *reader)
{
    SfcElement *element = cell->node->element;
    element->position = (SfcPoint){0, 0};
    SfcRect extent = sfc_element_extent(element);
    guint first = reader ? cell_of(sheet, reader->target)->column + 1 : 0;
    const Column *own = column_at(sheet, cell->column);

    double y = own->floor - extent.y;
    if (reader)
        y = fmax(y, sfc_wire_end(reader).y - sfc_wire_start(reader).y);
    else
        y = fmax(y, sheet->bottom + ROW_GAP - extent.y);
    double slack = own->width - extent.width;
    double share = element->kind == SFC_ELEMENT_IN_VARIABLE ? 1 : element->outputs->len ? 0.5 : 0;
    element->position = (SfcPoint){round(own->x + slack * share - extent.x), round(y)};

    double bottom = y + sfc_rect_bottom(extent);
    column_at(sheet, cell->column)->floor = bottom + ROW_GAP;
    for (guint i = first; reader && i < cell->column; i++)
        column_at(sheet, i)->floor = fmax(column_at(sheet, i)->floor, sfc_wire_start(reader).y + 2 * ROW_GAP);
    sheet->bottom = fmax(sheet->bottom, bottom);
    cell->placed = TRUE;
}

static void place_result(Sheet *sheet, Cell *result)
{
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    const SfcWire *reader = NULL;
    for (Cell *cell = result;; cell = cell_of(sheet, reader->source)) {
        if (cell && !cell->placed) {
            place_cell(sheet, cell, reader);
            for (guint i = cell->node->left->len; i-- > 0;)
                g_ptr_array_add(stack, cell->node->left->pdata[i]);
        }
        if (stack->len == 0)
            return;
        reader = g_ptr_array_steal_index(stack, stack->len - 1);
    }
}

/* Cells may rise above their network's first result, to be level with its pins; then all move down. */
static void place_network(Sheet *sheet, const GPtrArray *results)
{
    double top = sheet->bottom;
    g_ptr_array_set_size(sheet->order, 0);
    g_array_set_size(sheet->columns, 0);
    SFC_EACH (Cell, result, results)
        if (!result->seen)
            collect_sources(sheet, result);
    assign_columns(sheet);
    SFC_EACH (Cell, result, results)
        place_result(sheet, result);

    double highest = sheet->bottom;
    SFC_EACH (Cell, cell, sheet->order)
        highest = fmin(highest, sfc_element_extent(cell->node->element).y);
    SFC_EACH (Cell, cell, sheet->order)
        cell->node->element->position.y += top - highest;
    sheet->bottom += top - highest + NETWORK_GAP;
}

static gboolean is_result(const Sheet *sheet, const Cell *cell)
{
    SFC_EACH (SfcWire, wire, cell->node->right)
        if (cell_of(sheet, wire->target))
            return FALSE;
    return TRUE;
}

static void find_networks(Sheet *sheet, const GPtrArray *cells)
{
    SFC_EACH (Cell, cell, cells) {
        SFC_EACH (SfcWire, wire, cell->node->left)
            if (cell_of(sheet, wire->source))
                leader_of(cell_of(sheet, wire->source))->leader = leader_of(cell);
    }
    SFC_EACH (Cell, cell, cells)
        if (is_result(sheet, cell))
            leader_of(cell)->last = cell_index;
}

/* Networks whose results alternate are placed as one, to keep that order. */
static void place_networks(Sheet *sheet, const GPtrArray *cells)
{
    g_autoptr(GPtrArray) results = g_ptr_array_new();
    guint last = 0;
    SFC_EACH (Cell, cell, cells) {
        if (!is_result(sheet, cell))
            continue;
        g_ptr_array_add(results, cell);
        last = MAX(last, leader_of(cell)->last);
        if (cell_index == last) {
            place_network(sheet, results);
            g_ptr_array_set_size(results, 0);
        }
    }
    /* What is left feeds only itself. */
    for (guint i = cells->len; i-- > 0;) {
        Cell *cell = cells->pdata[i];
        if (!cell->placed) {
            g_ptr_array_add(results, cell);
            place_network(sheet, results);
            g_ptr_array_set_size(results, 0);
        }
    }
}

static void place_rails(const GPtrArray *nodes, SfcRect *room)
{
    double left = 0, right = 0;
    SFC_EACH (SfcVertex, node, nodes) {
        left = node->element->kind == SFC_ELEMENT_LEFT_RAIL ? COLUMN_GAP : left;
        right = node->element->kind == SFC_ELEMENT_RIGHT_RAIL ? COLUMN_GAP : right;
    }
    room->width += left + right;
    SFC_EACH (SfcVertex, node, nodes) {
        SfcElement *element = node->element;
        if (!sfc_element_is_rail(element)) {
            element->position.x += left;
            continue;
        }
        element->position = (SfcPoint){element->kind == SFC_ELEMENT_LEFT_RAIL ? 0 : room->width, 0};
        element->height = fmax(element->height, room->height);
    }
}

SfcRect sfc_layout_networks(const GPtrArray *nodes)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) by_node = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    g_autoptr(GArray) columns = g_array_new(FALSE, TRUE, sizeof(Column));
    SFC_EACH (SfcVertex, node, nodes) {
        node->element->position = (SfcPoint){0, 0};
        if (sfc_element_is_rail(node->element) || node->element->kind == SFC_ELEMENT_DECORATION)
            continue;
        Cell *cell = g_new(Cell, 1);
        *cell = (Cell){node, cell};
        g_ptr_array_add(cells, cell);
        g_hash_table_insert(by_node, node, cell);
    }

    Sheet sheet = {by_node, order, columns};
    find_networks(&sheet, cells);
    place_networks(&sheet, cells);
    SfcRect room = {0, 0, sheet.right, fmax(0, sheet.bottom - NETWORK_GAP)};
    place_rails(nodes, &room);
    return room;
}
