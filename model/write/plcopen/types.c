/* Types and initial values, from ST to XML. What does not parse is written whole, as the name of a derived
 * type or as a simple value, and so reads back as it was typed. */
#include "model/format/plcopen/read.h"
#include "model/syntax/ast.h"
#include "model/write/plcopen/parts.h"

#include <string.h>

/* Beyond these, a type is written whole too. */
#define MAX_NESTING 32
#define MAX_COPIED 100000 /* tokens */

/* A run of tokens. */
typedef struct {
    const char *source;
    const SfcTokens *tokens;
    guint first, end;
    guint depth;
} Span;

static gboolean is_at(Span span, guint index, const char *text)
{
    return index >= span.first && index < span.end && sfc_token_is(sfc_tokens_get(span.tokens, index), text);
}

static Span part(Span span, guint first, guint end)
{
    end = MIN(end, span.end);
    return (Span){span.source, span.tokens, MIN(first, end), end, span.depth + 1};
}

/* The first `text` from `start` on that is outside brackets and structures, or the end. */
static guint find(Span span, guint start, const char *text)
{
    guint open = 0;
    for (guint i = start; i < span.end; i++) {
        if (open == 0 && is_at(span, i, text))
            return i;
        open += is_at(span, i, "(") || is_at(span, i, "[") ||
                (is_at(span, i, "STRUCT") && !is_at(span, i + 1, "("));
        open -= open > 0 && (is_at(span, i, ")") || is_at(span, i, "]") || is_at(span, i, "END_STRUCT"));
    }
    return span.end;
}

/* Loops over the pieces of `span` between separators. */
#define EACH_PIECE(piece, span, separator) \
    for (Span piece = part(span, (span).first, find(span, (span).first, separator)); \
         (piece).first < (span).end; \
         (piece) = part(span, (piece).end + 1, find(span, (piece).end + 1, separator)))

/* Whether the span ends in one pair of brackets that opens at `index`. */
static gboolean is_bracketed(Span span, guint index, const char *open, const char *close)
{
    return is_at(span, index, open) && find(span, index + 1, close) + 1 == span.end;
}

static void set_span(SfcXml *node, const char *attribute, Span span)
{
    const SfcToken *first = sfc_tokens_get(span.tokens, span.first),
                   *last = sfc_tokens_get(span.tokens, span.end - 1);
    gsize length = span.first < span.end ? last->at.offset + last->at.length - first->at.offset : 0;
    g_autofree char *text = g_strndup(span.source + first->at.offset, length);
    sfc_xml_set(node, attribute, text);
}

static SfcXml *add(SfcXml *node, const char *tag)
{
    return sfc_xml_append(node, sfc_xml_new(tag));
}

static SfcXml *write_value(Span span);

static SfcXml *write_array_value(Span items)
{
    SfcXml *array = sfc_xml_new("arrayValue");
    EACH_PIECE (item, items, ",") {
        SfcXml *value = add(array, "value");
        Span repeated = item;
        if (sfc_tokens_get(item.tokens, item.first)->kind == SFC_TOKEN_INTEGER &&
            is_bracketed(item, item.first + 1, "(", ")")) {
            set_span(value, "repetitionValue", part(item, item.first, item.first + 1));
            repeated = part(item, item.first + 2, item.end - 1);
        }
        sfc_xml_append(value, write_value(repeated));
    }
    return array;
}

static SfcXml *write_struct_value(Span members)
{
    g_autoptr(SfcXml) record = sfc_xml_new("structValue");
    EACH_PIECE (member, members, ",") {
        if (!is_at(member, member.first + 1, ":="))
            return NULL;
        SfcXml *value = add(record, "value");
        set_span(value, "member", part(member, member.first, member.first + 1));
        sfc_xml_append(value, write_value(part(member, member.first + 2, member.end)));
    }
    return g_steal_pointer(&record);
}

static SfcXml *write_value(Span span)
{
    span.first += is_at(span, span.first, "STRUCT");
    Span inside = part(span, span.first + 1, span.end - 1);
    SfcXml *value = NULL;
    if (span.depth < MAX_NESTING && is_bracketed(span, span.first, "[", "]"))
        value = write_array_value(inside);
    else if (span.depth < MAX_NESTING && is_bracketed(span, span.first, "(", ")"))
        value = write_struct_value(inside);
    else if (span.depth < MAX_NESTING && find(span, span.first, ",") < span.end)
        value = write_array_value(span);
    if (!value)
        set_span(value = sfc_xml_new("simpleValue"), "value", span);
    return value;
}

static SfcXml *write_type(Span span);

static gboolean add_range(SfcXml *node, const char *tag, Span span)
{
    guint dots = find(span, span.first, "..");
    SfcXml *range = add(node, tag);
    set_span(range, "lower", part(span, span.first, dots));
    set_span(range, "upper", part(span, dots + 1, span.end));
    return dots < span.end;
}

static SfcXml *with_base(SfcXml *type, Span base)
{
    sfc_xml_append(add(type, "baseType"), write_type(base));
    return type;
}

static SfcXml *write_array(Span span)
{
    guint close = find(span, span.first + 2, "]");
    Span ranges = part(span, span.first + 2, close);
    g_autoptr(SfcXml) array = sfc_xml_new("array");
    EACH_PIECE (range, ranges, ",")
        if (!add_range(array, "dimension", range))
            return NULL;
    if (array->children->len == 0 || !is_at(span, close + 1, "OF"))
        return NULL;
    return with_base(g_steal_pointer(&array), part(span, close + 2, span.end));
}

static SfcXml *write_enumeration(Span span)
{
    guint close = find(span, span.first + 1, ")");
    Span names = part(span, span.first + 1, close);
    g_autoptr(SfcXml) enumeration = sfc_xml_new("enum");
    SfcXml *values = add(enumeration, "values");
    EACH_PIECE (name, names, ",") {
        guint assign = find(name, name.first, ":=");
        SfcXml *value = add(values, "value");
        set_span(value, "name", part(name, name.first, assign));
        if (assign < name.end)
            set_span(value, "value", part(name, assign + 1, name.end));
    }
    if (close == span.end || values->children->len == 0)
        return NULL;
    if (close + 1 < span.end)
        with_base(enumeration, part(span, close + 1, span.end));
    return g_steal_pointer(&enumeration);
}

static gboolean mentions(Span span, const char *word)
{
    for (guint i = span.first; i < span.end; i++)
        if (is_at(span, i, word))
            return TRUE;
    return FALSE;
}

/* A member has the comments on the lines above it, and those after its semicolon on the same line. */
static void write_member_comment(SfcXml *variable, Span member)
{
    const SfcToken *before = sfc_tokens_get(member.tokens, member.first - 1), *first = before + 1,
                   *end = sfc_tokens_get(member.tokens, member.end),
                   *after = sfc_tokens_get(member.tokens, member.end + 1);
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = sfc_tokens_find_comment(member.tokens, before->at.offset);
         i < member.tokens->comments->len; i++) {
        const SfcToken *comment = &g_array_index(member.tokens->comments, SfcToken, i);
        if (comment->at.offset > after->at.offset)
            break;
        gboolean is_above = comment->at.offset < first->at.offset &&
                            (comment->at.line > before->at.line || !sfc_token_is(before, ";"));
        gboolean is_beside = comment->at.offset > end->at.offset &&
                             (comment->at.line == end->at.line || sfc_token_is(after, "END_STRUCT"));
        if (is_above || is_beside)
            sfc_comment_append_words(all, comment);
    }
    sfc_patch_comment(variable, all->str, FALSE);
}

static SfcXml *write_members(Span span, const char *tag)
{
    g_autoptr(SfcXml) record = sfc_xml_new(tag);
    Span members = part(span, span.first + 1, span.end - 1);
    EACH_PIECE (member, members, ";") {
        guint colon = find(member, member.first, ":"), assign = find(member, colon, ":=");
        if (colon == member.end)
            return NULL;
        Span names = part(member, member.first, colon);
        g_autoptr(GString) attributes = g_string_new(NULL);
        for (; sfc_tokens_get(names.tokens, names.first)->kind == SFC_TOKEN_ATTRIBUTE; names.first++)
            g_string_append(attributes, sfc_tokens_get(names.tokens, names.first)->text);
        /* Each name gets a copy of the type, which would multiply at each level. */
        guint64 copied = (guint64)(colon - names.first - 1) * (member.end - colon);
        if (copied > MAX_COPIED || (find(names, names.first, ",") < colon && mentions(member, "STRUCT")))
            return NULL;
        EACH_PIECE (name, names, ",") {
            SfcXml *variable = add(record, "variable");
            guint at = find(name, name.first + 1, "AT");
            set_span(variable, "name", part(name, name.first, at));
            if (at < name.end)
                set_span(variable, "address", part(name, at + 1, name.end));
            sfc_xml_append(add(variable, "type"), write_type(part(member, colon + 1, assign)));
            if (assign < member.end)
                sfc_xml_append(add(variable, "initialValue"),
                               write_value(part(member, assign + 1, member.end)));
            sfc_plcopen_write_attributes(variable, attributes->str);
            if (name.first == names.first)
                write_member_comment(variable, member);
        }
    }
    return g_steal_pointer(&record);
}

static SfcXml *write_string(Span span)
{
    gboolean sized =
        is_bracketed(span, span.first + 1, "[", "]") || is_bracketed(span, span.first + 1, "(", ")");
    if (!sized && span.first + 1 != span.end)
        return NULL;
    SfcXml *string = sfc_xml_new(is_at(span, span.first, "STRING") ? "string" : "wstring");
    if (sized)
        set_span(string, "length", part(span, span.first + 2, span.end - 1));
    return string;
}

static SfcXml *write_elementary(Span span, const char *tag)
{
    if (span.first + 1 == span.end)
        return sfc_xml_new(tag);
    g_autoptr(SfcXml) subrange = sfc_xml_new(tag[0] == 'U' ? "subrangeUnsigned" : "subrangeSigned");
    if (!is_bracketed(span, span.first + 1, "(", ")") ||
        !add_range(subrange, "range", part(span, span.first + 2, span.end - 1)))
        return NULL;
    return with_base(g_steal_pointer(&subrange), part(span, span.first, span.first + 1));
}

static SfcXml *write_known_type(Span span)
{
    for (const char *const *tag = sfc_elementary_tags; *tag; tag++)
        if (is_at(span, span.first, *tag))
            return write_elementary(span, *tag);
    if (is_at(span, span.first, "STRING") || is_at(span, span.first, "WSTRING"))
        return write_string(span);
    if (is_at(span, span.first, "ARRAY") && is_at(span, span.first + 1, "["))
        return write_array(span);
    if (is_at(span, span.first, "POINTER") && is_at(span, span.first + 1, "TO"))
        return with_base(sfc_xml_new("pointer"), part(span, span.first + 2, span.end));
    if (is_at(span, span.first, "("))
        return write_enumeration(span);
    return is_bracketed(span, span.first, "STRUCT", "END_STRUCT") ? write_members(span, "struct") : NULL;
}

static SfcXml *write_type(Span span)
{
    SfcXml *type = span.depth < MAX_NESTING ? write_known_type(span) : NULL;
    if (!type)
        set_span(type = sfc_xml_new("derived"), "name", span);
    return type;
}

static void write_holder(SfcXml *node, const char *tag, const char *text, SfcGrammar grammar)
{
    g_autoptr(SfcSyntax) syntax = sfc_parse(grammar, text, (SfcLocation){.line = 1, .column = 1});
    Span all = {text, syntax->tokens, 0, syntax->tokens->items->len - 1};
    gboolean is_type = grammar == SFC_GRAMMAR_TYPE;
    SfcXml *holder = sfc_xml_new(tag);
    if (syntax->root)
        sfc_xml_append(holder, is_type ? write_type(all) : write_value(all));
    else
        sfc_xml_set(add(holder, is_type ? "derived" : "simpleValue"), is_type ? "name" : "value", text);
    sfc_patch_put(node, tag, holder);
}

void sfc_plcopen_write_type(SfcXml *node, const char *tag, const char *type)
{
    g_autofree char *old = sfc_plcopen_dup_type(sfc_xml_child(node, tag));
    if (!sfc_xml_child(node, tag) || strcmp(old, type) != 0)
        write_holder(node, tag, type, SFC_GRAMMAR_TYPE);
}

void sfc_plcopen_write_value(SfcXml *node, const char *value)
{
    g_autofree char *old = sfc_plcopen_dup_value(sfc_xml_child(node, "initialValue"));
    if (strcmp(old, value) == 0)
        return;
    if (*value)
        write_holder(node, "initialValue", value, SFC_GRAMMAR_INITIAL_VALUE);
    else
        sfc_xml_remove_children(node, "initialValue");
}
