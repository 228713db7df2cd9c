/* Builds the tree from libxml2's SAX events. */
#include "model/xml/tree.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

typedef struct {
    xmlParserCtxt *context;
    const char *source, *file;
    gsize length;
    SfcDiagnostics *diagnostics;
    gboolean failed;
    GPtrArray *open; /* SfcXml: the document, then the elements that have begun and not ended */
    char *root_uri;
    guint xhtml_depth;
    GString *pending; /* text that has no node yet */
    SfcXmlKind pending_kind;
    gsize offset; /* a place in the source, which only moves forward, and its line and column */
    guint line, column;
} Parser;

static void advance_to(Parser *parser, gsize offset)
{
    for (; parser->offset < offset; parser->offset++) {
        char byte = parser->source[parser->offset];
        if (byte == '\n') {
            parser->line++;
            parser->column = 1;
        } else if ((byte & 0xC0) != 0x80) {
            parser->column++;
        }
    }
}

static void fail(Parser *parser, guint line, guint column, const char *message)
{
    if (!parser->failed)
        sfc_error(parser->diagnostics, (SfcLocation){.file = parser->file, .line = line, .column = column},
                  "%s", message);
    parser->failed = TRUE;
}

static SfcXml *current(const Parser *parser)
{
    return g_ptr_array_index(parser->open, parser->open->len - 1);
}

static void flush_text(Parser *parser)
{
    if (parser->pending->len > 0)
        sfc_xml_append(current(parser), sfc_xml_new_text(parser->pending_kind, parser->pending->str));
    g_string_truncate(parser->pending, 0);
}

static void add_text(Parser *parser, SfcXmlKind kind, const xmlChar *text, int length)
{
    if (kind != parser->pending_kind)
        flush_text(parser);
    parser->pending_kind = kind;
    g_string_append_len(parser->pending, (const char *)text, length);
}

static void on_characters(void *parser, const xmlChar *text, int length)
{
    add_text(parser, SFC_XML_TEXT, text, length);
}

static void on_cdata(void *parser, const xmlChar *text, int length)
{
    add_text(parser, SFC_XML_CDATA, text, length);
}

static void on_comment(void *parser, const xmlChar *text)
{
    flush_text(parser);
    sfc_xml_append(current(parser), sfc_xml_new_text(SFC_XML_COMMENT, (const char *)text));
}

static void on_instruction(void *parser, const xmlChar *target, const xmlChar *data)
{
    g_autofree char *text = g_strjoin(" ", (const char *)target, (const char *)data, NULL);
    flush_text(parser);
    sfc_xml_append(current(parser), sfc_xml_new_text(SFC_XML_INSTRUCTION, text));
}

/* libxml2 reports a start tag when it has read up to the closing bracket. */
static void locate(Parser *parser, SfcXml *node)
{
    gsize end = MIN((gsize)MAX(xmlByteConsumed(parser->context), 0), parser->length);
    gsize start = end;
    while (start > parser->offset && parser->source[start] != '<')
        start--;
    advance_to(parser, start);
    node->line = parser->line;
    node->column = parser->column;
    advance_to(parser, end);
    node->text_line = parser->line;
    node->text_column = parser->column + strlen(">");
    if (strncmp(parser->source + end, "><![CDATA[", strlen("><![CDATA[")) == 0)
        node->text_column += strlen("<![CDATA[");
}

static void add_attribute(SfcXml *node, const xmlChar *prefix, const xmlChar *name, char *value)
{
    SfcXmlAttribute attribute = {prefix ? g_strjoin(":", (const char *)prefix, (const char *)name, NULL)
                                        : g_strdup((const char *)name),
                                 value};
    g_array_append_val(node->attributes, attribute);
}

static gboolean is_xhtml(const xmlChar *uri)
{
    return g_strcmp0((const char *)uri, SFC_XHTML_NAMESPACE) == 0;
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                     const xmlChar **attributes)
{
    Parser *parser = data;
    flush_text(parser);
    SfcXml *node = sfc_xml_append(current(parser), sfc_xml_new((const char *)name));
    locate(parser, node);
    const char *namespace = uri ? (const char *)uri : "";
    if (!parser->root_uri)
        parser->root_uri = g_strdup(namespace);
    if (strcmp(namespace, parser->root_uri) != 0)
        node->uri = g_ref_string_new_intern(namespace);
    node->prefix = g_strdup((const char *)prefix);
    for (const xmlChar **at = namespaces; n_namespaces-- > 0; at += 2) {
        const xmlChar *xmlns = (const xmlChar *)"xmlns";
        add_attribute(node, at[0] ? xmlns : NULL, at[0] ? at[0] : xmlns,
                      g_strdup(at[1] ? (char *)at[1] : ""));
    }
    for (const xmlChar **at = attributes; n_attributes-- > 0; at += 5)
        add_attribute(node, at[1], at[0], g_strndup((const char *)at[3], at[4] - at[3]));
    parser->xhtml_depth += is_xhtml(uri);
    g_ptr_array_add(parser->open, node);
    if (parser->open->len > SFC_MAX_XML_DEPTH) {
        g_autofree char *message = g_strdup_printf(_("XML is nested more than %d deep"), SFC_MAX_XML_DEPTH);
        fail(parser, node->line, node->column, message);
        xmlStopParser(parser->context);
    }
}

static gboolean is_indentation(const SfcXml *node)
{
    return node->kind == SFC_XML_TEXT && node->text[strspn(node->text, " \t\r\n")] == '\0';
}

/* Blanks between elements are layout, unless there is other text beside them. */
static void drop_indentation(SfcXml *node)
{
    SFC_EACH (const SfcXml, child, node->children)
        if (child->kind == SFC_XML_CDATA || (child->kind == SFC_XML_TEXT && !is_indentation(child)))
            return;
    if (node->children->len == 1)
        return;
    g_autoptr(GPtrArray) all = node->children;
    node->children = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_xml_unref);
    SFC_EACH (const SfcXml, child, all)
        if (!is_indentation(child))
            sfc_xml_append(node, sfc_xml_ref(child));
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Parser *parser = data;
    flush_text(parser);
    if (parser->xhtml_depth == 0)
        drop_indentation(current(parser));
    parser->xhtml_depth -= is_xhtml(uri);
    g_ptr_array_set_size(parser->open, parser->open->len - 1);
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
    Parser *parser = data;
    fail(parser, parser->context->input->line, 1, _("a document type declaration (DOCTYPE) is not allowed"));
    xmlStopParser(parser->context);
}

#if LIBXML_VERSION >= 21200
static void on_error(void *parser, const xmlError *error)
#else
static void on_error(void *parser, xmlError *error)
#endif
{
    if (error->level != XML_ERR_FATAL)
        return;
    g_autofree char *cause = g_utf8_make_valid(error->message ? error->message : "", -1);
    g_autofree char *message =
        g_strdup_printf(_("not well-formed XML: %s"), g_strstrip(g_strdelimit(cause, "\n", ' ')));
    fail(parser, error->line, error->int2, message);
}

/* The end of the tag, comment or the like that begins at `at`. */
static const char *skip_markup(const char *at, guint *attributes)
{
    static const char *const brackets[][2] = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
    for (guint i = 0; i < G_N_ELEMENTS(brackets); i++) {
        if (strncmp(at, brackets[i][0], strlen(brackets[i][0])) != 0)
            continue;
        for (at += strlen(brackets[i][0]); *at && strncmp(at, brackets[i][1], strlen(brackets[i][1])) != 0;)
            at++;
        return at;
    }
    char quote = '\0';
    for (at++; *at && *at != '<' && (quote || *at != '>'); at++) {
        *attributes += !quote && *at == '=';
        if (quote ? *at == quote : *at == '"' || *at == '\'')
            quote = quote ? '\0' : *at;
    }
    return at;
}

/* This comes first, since libxml2 compares all the attributes of a tag with each other before it tells us. */
static gboolean check_size(Parser *parser)
{
    guint nodes = 0;
    for (const char *at = parser->source; (at = strchr(at, '<'));) {
        guint attributes = 0;
        const char *end = skip_markup(at, &attributes);
        nodes += at[1] != '/';
        if (nodes > SFC_MAX_XML_NODES || attributes > SFC_MAX_XML_ATTRIBUTES) {
            g_autofree char *message =
                nodes > SFC_MAX_XML_NODES
                    ? g_strdup_printf(_("the XML has more than %d elements"), SFC_MAX_XML_NODES)
                    : g_strdup_printf(_("this element has more than %d attributes"), SFC_MAX_XML_ATTRIBUTES);
            advance_to(parser, at - parser->source);
            fail(parser, parser->line, parser->column, message);
            return FALSE;
        }
        at = end;
    }
    return TRUE;
}

/* The text is decoded already, so the declaration has nothing more to say. Made blank, it can neither mislead
 * libxml2 nor be out of place after an empty line. */
static char *dup_without_declaration(const char *text)
{
    char *copy = g_strdup(text), *at = copy + strspn(copy, " \t\n");
    const char *end = strncmp(at, "<?xml", 5) == 0 && g_ascii_isspace(at[5]) ? strchr(at, '>') : NULL;
    if (!end || end[-1] != '?')
        return copy;
    for (; at <= end; at++)
        *at = *at == '\n' ? '\n' : ' ';
    return copy;
}

static void run(Parser *parser)
{
    static gsize initialised;
    if (g_once_init_enter(&initialised)) {
        xmlInitParser();
        g_once_init_leave(&initialised, 1);
    }
    parser->context = xmlCreateMemoryParserCtxt(parser->source, parser->length);
    if (!parser->context)
        return;
    /* NOENT only makes "&amp;" in an attribute arrive as "&": with no DOCTYPE there are no other entities. */
    xmlCtxtUseOptions(parser->context,
                      XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
    *parser->context->sax = (xmlSAXHandler){
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_characters,
        .ignorableWhitespace = on_characters,
        .cdataBlock = on_cdata,
        .comment = on_comment,
        .processingInstruction = on_instruction,
        .internalSubset = on_doctype,
        .serror = on_error,
    };
    parser->context->userData = parser;
    xmlParseDocument(parser->context);
    if (!parser->context->wellFormed)
        fail(parser, 1, 1, _("not well-formed XML"));
    xmlFreeParserCtxt(parser->context);
}

SfcXml *sfc_xml_parse(const char *text, const char *file, SfcDiagnostics *diagnostics)
{
    g_autoptr(SfcXml) document = sfc_xml_new("");
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    g_autoptr(GString) pending = g_string_new(NULL);
    g_autofree char *source = dup_without_declaration(text);
    Parser parser = {.source = source,
                     .length = strlen(text),
                     .file = g_intern_string(file),
                     .diagnostics = diagnostics,
                     .open = open,
                     .pending = pending,
                     .line = 1,
                     .column = 1};
    g_ptr_array_add(open, document);
    if (check_size(&parser))
        run(&parser);
    g_free(parser.root_uri);
    if (!sfc_xml_first_element(document))
        fail(&parser, 1, 1, _("not well-formed XML"));
    return parser.failed ? NULL : g_steal_pointer(&document);
}
