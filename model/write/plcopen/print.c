/* Prints the tree, declaring any namespace that a node from another document needs. */
#include "model/write/plcopen/print.h"

#include "model/xml/tree.h"

#include <string.h>

typedef struct Scope {
    const SfcXml *node;
    const char *prefix;
    const char *added, *added_uri; /* a declaration that is printed but that the node does not have */
    const struct Scope *outer;
} Scope;

/* XML cannot hold most control characters, even escaped. */
static void append_clean(GString *out, const char *text, const char *escaped)
{
    for (const char *at = text; *at; at++) {
        if (at[0] == '\xEF' && at[1] == '\xBF' && (at[2] == '\xBE' || at[2] == '\xBF')) {
            g_string_append(out, "\uFFFD");
            at += 2;
        } else if (!strchr(escaped, *at)) {
            g_string_append_c(out, (guchar)*at < ' ' && !strchr("\t\n\r", *at) ? ' ' : *at);
        } else if (*at == '&') {
            g_string_append(out, "&amp;");
        } else if (*at == '<' || *at == '>') {
            g_string_append(out, *at == '<' ? "&lt;" : "&gt;");
        } else if (*at == '"') {
            g_string_append(out, "&quot;");
        } else {
            g_string_append_printf(out, "&#%d;", *at);
        }
    }
}

static void print_attribute(GString *out, const char *name, const char *value)
{
    g_string_append_printf(out, " %s=\"", name);
    append_clean(out, value, "&<>\"\t\n\r");
    g_string_append_c(out, '"');
}

static const char *bound_uri(const Scope *scope, const char *declaration)
{
    for (; scope; scope = scope->outer) {
        if (g_strcmp0(scope->added, declaration) == 0)
            return scope->added_uri;
        if (sfc_xml_has(scope->node, declaration))
            return sfc_xml_get(scope->node, declaration);
    }
    return "";
}

static void print_name(GString *out, const Scope *scope)
{
    if (scope->prefix)
        g_string_append_printf(out, "%s:", scope->prefix);
    g_string_append(out, scope->node->name);
}

static gboolean holds_text(const SfcXml *node)
{
    SFC_EACH (const SfcXml, child, node->children)
        if (child->kind == SFC_XML_TEXT || child->kind == SFC_XML_CDATA)
            return TRUE;
    return g_strcmp0(node->uri, SFC_XHTML_NAMESPACE) == 0;
}

static void new_line(GString *out, int depth)
{
    if (depth < 0)
        return;
    g_string_append_c(out, '\n');
    while (depth-- > 0)
        g_string_append(out, "  ");
}

static void print_cdata(GString *out, const char *text)
{
    if (strstr(text, "<![CDATA[") || strstr(text, "]]>") || strchr(text, '\r')) {
        append_clean(out, text, "&<>\r");
        return;
    }
    g_string_append(out, "<![CDATA[");
    append_clean(out, text, "");
    g_string_append(out, "]]>");
}

/* Beremiz looks for "<xhtml:p><![CDATA[" letter by letter. It crashes on an empty paragraph, and takes one
 * with white space around its CDATA for blank. */
static gboolean is_one_cdata(const SfcXml *node)
{
    gboolean wanted = node->children->len == 0;
    SFC_EACH (const SfcXml, child, node->children) {
        if (child->kind != SFC_XML_TEXT && child->kind != SFC_XML_CDATA)
            return FALSE;
        wanted |= child->kind == SFC_XML_CDATA;
    }
    return wanted && sfc_xml_is(node, "p") && g_strcmp0(node->uri, SFC_XHTML_NAMESPACE) == 0;
}

static void print_node(GString *out, const SfcXml *node, const Scope *outer, int depth);

static void print_contents(GString *out, const Scope *scope, int depth)
{
    if (is_one_cdata(scope->node)) {
        g_autofree char *text = sfc_xml_dup_text(scope->node);
        print_cdata(out, text);
        return;
    }
    gboolean verbatim = depth < 0 || holds_text(scope->node);
    SFC_EACH (const SfcXml, child, scope->node->children)
        print_node(out, child, scope, verbatim ? -1 : depth + 1);
    new_line(out, verbatim ? -1 : depth);
}

static void print_element(GString *out, const SfcXml *node, const Scope *outer, int depth)
{
    gboolean inherits = outer && !node->uri && !outer->node->uri;
    Scope scope = {.node = node, .prefix = inherits ? outer->prefix : node->prefix, .outer = outer};
    g_autofree char *declaration = g_strjoin(":", "xmlns", node->prefix, NULL);
    g_string_append_c(out, '<');
    print_name(out, &scope);
    if (node->uri && strcmp(bound_uri(&scope, declaration), node->uri) != 0 &&
        !sfc_xml_has(node, declaration)) {
        scope.added = declaration;
        scope.added_uri = node->uri;
        print_attribute(out, declaration, node->uri);
    }
    for (guint i = 0; i < node->attributes->len; i++) {
        const SfcXmlAttribute *attribute = &g_array_index(node->attributes, SfcXmlAttribute, i);
        print_attribute(out, attribute->name, attribute->value);
    }
    if (node->children->len == 0 && !is_one_cdata(node)) {
        g_string_append(out, "/>");
        return;
    }
    g_string_append_c(out, '>');
    print_contents(out, &scope, depth);
    g_string_append(out, "</");
    print_name(out, &scope);
    g_string_append_c(out, '>');
}

/* A negative depth adds no white space. */
static void print_node(GString *out, const SfcXml *node, const Scope *outer, int depth)
{
    new_line(out, depth);
    if (node->kind == SFC_XML_ELEMENT) {
        print_element(out, node, outer, depth);
    } else if (node->kind == SFC_XML_COMMENT) {
        g_string_append_printf(out, "<!--%s-->", node->text);
    } else if (node->kind == SFC_XML_INSTRUCTION) {
        g_string_append_printf(out, "<?%s?>", node->text);
    } else if (node->kind == SFC_XML_CDATA) {
        print_cdata(out, node->text);
    } else {
        append_clean(out, node->text, "&<>\r");
    }
}

GBytes *sfc_xml_print(const SfcXml *document)
{
    GString *out = g_string_new("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
    SFC_EACH (const SfcXml, child, document->children)
        print_node(out, child, NULL, 0);
    g_string_append_c(out, '\n');
    return g_string_free_to_bytes(out);
}
