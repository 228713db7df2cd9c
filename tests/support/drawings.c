#include "tests/support/drawings.h"

#include "model/layout/caption.h"
#include "model/layout/graph.h"

static void declare_steps(GString *steps, GHashTable *known, const char *list)
{
    g_auto(GStrv) names = g_strsplit(list, ",", -1);
    for (char **name = names; *name; name++)
        if (g_hash_table_add(known, g_strdup(*name)))
            g_string_append_printf(steps, "%sSTEP %s: END_STEP\n", steps->len ? "" : "INITIAL_", *name);
}

static void append_list(GString *text, const char *keyword, const char *list)
{
    g_string_append_printf(text, strchr(list, ',') ? " %s (%s)" : " %s %s", keyword, list);
}

char *sfc_test_dup_chart_text(const char *transitions)
{
    g_autoptr(GString) inputs = g_string_new(NULL);
    g_autoptr(GString) steps = g_string_new(NULL);
    g_autoptr(GString) rest = g_string_new(NULL);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) each = g_strsplit(transitions, "; ", -1);
    for (char **transition = each; *transition; transition++) {
        g_auto(GStrv) parts = g_strsplit(*transition, " ", 3);
        declare_steps(steps, known, parts[0]);
        declare_steps(steps, known, parts[2]);
        if (g_hash_table_add(known, g_strdup(parts[1])))
            g_string_append_printf(inputs, "%s : BOOL;\n", parts[1]);
        g_string_append(rest, "TRANSITION");
        append_list(rest, "FROM", parts[0]);
        append_list(rest, "TO", parts[2]);
        g_string_append_printf(rest, " := %s; END_TRANSITION\n", parts[1]);
    }
    return g_strdup_printf("PROGRAM main\nVAR_INPUT\n%sEND_VAR\n%s%sEND_PROGRAM\n", inputs->str, steps->str,
                           rest->str);
}

SfcSession *sfc_test_open_chart(const char *transitions)
{
    g_autofree char *text = sfc_test_dup_chart_text(transitions);
    return sfc_session_new(sfc_test_read(text));
}

static void append_random_steps(GString *text, GRand *random, int steps)
{
    int first = g_rand_int_range(random, 0, steps), second = g_rand_int_range(random, 0, steps * 4);
    g_string_append_printf(text, "S%d", first);
    if (second < steps && second != first)
        g_string_append_printf(text, ",S%d", second);
}

char *sfc_test_dup_random_chart(GRand *random, guint count)
{
    GString *text = g_string_new(NULL);
    int steps = g_rand_int_range(random, 2, (int)count + 3);
    for (guint i = 0; i < count; i++) {
        g_string_append(text, i ? "; " : "");
        append_random_steps(text, random, steps);
        g_string_append_printf(text, " g%u%.*s ", i, g_rand_int_range(random, 0, 20),
                               "_with_a_longer_name_x");
        append_random_steps(text, random, steps);
    }
    return g_string_free(text, FALSE);
}

SfcPou *sfc_test_pou(SfcSession *session)
{
    return sfc_project_main_pou(sfc_session_get_project(session));
}

SfcBody *sfc_test_body(SfcSession *session)
{
    return sfc_test_pou(session)->body;
}

SfcElement *sfc_test_element(SfcSession *session, const char *name)
{
    SFC_EACH (SfcElement, element, sfc_test_body(session)->elements) {
        gboolean is_jump = element->kind == SFC_ELEMENT_JUMP;
        const char *own = element->kind == SFC_ELEMENT_TRANSITION ? element->text.text : element->name;
        if (is_jump == (*name == '>') && g_str_equal(own, name + is_jump))
            return element;
    }
    g_error("there is no %s", name);
}

guint sfc_test_uid(SfcSession *session, const char *name)
{
    return sfc_test_element(session, name)->base.uid;
}

GArray *sfc_test_uids(SfcSession *session, const char *names)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    g_auto(GStrv) each = g_strsplit(names, " ", -1);
    for (char **name = each; *name; name++)
        g_array_append_val(uids, sfc_test_element(session, *name)->base.uid);
    return uids;
}

static int compare_steps(gconstpointer a, gconstpointer b)
{
    return strcmp((*(SfcNetStep *const *)a)->element->name, (*(SfcNetStep *const *)b)->element->name);
}

char *sfc_test_dup_flow(const SfcPou *pou, const SfcBody *body)
{
    g_autoptr(SfcNet) net = sfc_net_new(body, NULL);
    sfc_net_arrange(net, pou, SFC_CHART_LEFT_TO_RIGHT);
    g_ptr_array_sort(net->steps, compare_steps);
    GString *text = g_string_new(NULL);
    SFC_EACH (SfcNetStep, step, net->steps) {
        g_string_append_printf(text, "%s%s%s", step_index ? "; " : "", step->element->name,
                               step->element->initial ? "*" : "");
        SFC_EACH (SfcNetTransition, transition, net->transitions) {
            if (!g_ptr_array_find(transition->sources, step, NULL))
                continue;
            g_string_append_printf(text, " %s>", transition->element->text.text);
            g_ptr_array_sort(transition->targets, compare_steps);
            SFC_EACH (SfcNetStep, target, transition->targets)
                g_string_append_printf(text, "%s%s", target_index ? "," : "", target->element->name);
        }
    }
    return g_string_free(text, FALSE);
}

void sfc_test_assert_flow(SfcSession *session, const char *expected)
{
    g_autofree char *flow = sfc_test_dup_flow(sfc_test_pou(session), sfc_test_body(session));
    g_assert_cmpstr(flow, ==, expected);
}

void sfc_test_assert_wired(const SfcBody *body)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new((SfcBody *)body);
    SFC_EACH (SfcWire, wire, graph->wires) {
        const SfcPoint *points = (const SfcPoint *)wire->link->points->data;
        guint count = wire->link->points->len;
        g_assert_cmpuint(count, >=, 2);
        g_assert_cmpfloat(sfc_rect_distance(sfc_element_box(wire->target->element), points[0]), <=, 1);
        g_assert_cmpfloat(sfc_rect_distance(sfc_element_box(wire->source->element), points[count - 1]), <=,
                          1);
        for (guint i = 1; i < count; i++)
            g_assert_true(ABS(points[i].x - points[i - 1].x) < 1 || ABS(points[i].y - points[i - 1].y) < 1);
    }
}

static guint count_crossings(const SfcGraph *graph, const SfcElement *element)
{
    SfcRect inside = sfc_rect_grow(sfc_element_box(element), element->height > 4 ? -2 : 0);
    guint crossings = 0;
    SFC_EACH (SfcWire, wire, graph->wires) {
        const SfcPoint *points = (const SfcPoint *)wire->link->points->data;
        for (guint i = 1; i < wire->link->points->len; i++)
            crossings += sfc_rect_overlaps(inside, sfc_rect_between(points[i - 1], points[i]));
    }
    return crossings;
}

guint sfc_test_assert_clear(const SfcBody *body)
{
    sfc_test_assert_wired(body);
    g_autoptr(SfcGraph) graph = sfc_graph_new((SfcBody *)body);
    g_autofree SfcRect *extents = g_new(SfcRect, body->elements->len + 1);
    guint crossings = 0;
    SFC_EACH (SfcElement, element, body->elements) {
        gboolean is_bar = sfc_element_is_line(element) || sfc_element_is_rail(element);
        extents[element_index] = is_bar ? (SfcRect){-1e9, -1e9} : sfc_element_extent(element);
        for (guint i = 0; i < element_index; i++)
            if (sfc_rect_overlaps(extents[i], extents[element_index]))
                g_error("elements %u and %u overlap at %g, %g", i, element_index, extents[i].x, extents[i].y);
        crossings += is_bar ? 0 : count_crossings(graph, element);
    }
    return crossings;
}
