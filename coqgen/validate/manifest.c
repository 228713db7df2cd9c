#include "coqgen/validate/inspection.h"

#include <glib/gi18n.h>

enum { DEEPEST_NESTING = 32, MOST_MANIFEST_MIB = 32 };

static JsonNode *member(JsonObject *object, const char *name, GType type)
{
    JsonNode *node = object ? json_object_get_member(object, name) : NULL;
    return node != NULL && json_node_get_value_type(node) == type ? node : NULL;
}

const char *sfc_member_string(JsonObject *object, const char *name)
{
    return member(object, name, G_TYPE_STRING) ? json_object_get_string_member(object, name) : NULL;
}

JsonObject *sfc_member_object(JsonObject *object, const char *name)
{
    return member(object, name, JSON_TYPE_OBJECT) ? json_object_get_object_member(object, name) : NULL;
}

JsonArray *sfc_member_array(JsonObject *object, const char *name)
{
    return member(object, name, JSON_TYPE_ARRAY) ? json_object_get_array_member(object, name) : NULL;
}

gboolean sfc_member_is_true(JsonObject *object, const char *name)
{
    return member(object, name, G_TYPE_BOOLEAN) && json_object_get_boolean_member(object, name);
}

/* The parser recurses without limit. It also knows comments, single quotes and several values in a row, which
 * JSON does not have. */
static gboolean is_shallow_json(const char *text)
{
    int depth = 0, objects = 0;
    gboolean quoted = FALSE;
    for (const char *c = text; *c != '\0'; c++) {
        if (depth == 0 && !g_ascii_isspace(*c) && (*c != '{' || ++objects > 1))
            return FALSE;
        if (quoted && *c == '\\' && c[1] != '\0')
            c++;
        else if (*c == '"')
            quoted = !quoted;
        else if (!quoted)
            depth += (*c == '[' || *c == '{') - (*c == ']' || *c == '}');
        if (depth > DEEPEST_NESTING || depth < 0 || (!quoted && strchr("'/#", *c) != NULL))
            return FALSE;
    }
    return TRUE;
}

static gboolean parse(SfcInspection *inspection, GError **error)
{
    g_autofree char *text = sfc_entries_dup_text(inspection->entries, SFC_MANIFEST_PATH);
    if (text == NULL)
        return sfc_invalid(error, _("it has no readable %s"), SFC_MANIFEST_PATH);
    g_autoptr(JsonNode) root = strlen(text) <= (gsize)MOST_MANIFEST_MIB << 20 && is_shallow_json(text)
                                   ? json_from_string(text, NULL)
                                   : NULL;
    if (root == NULL || !JSON_NODE_HOLDS_OBJECT(root))
        return sfc_invalid(error, _("the manifest is not a JSON object of a usable size"));
    JsonObject *manifest = inspection->manifest = json_node_dup_object(root);

    gint64 format =
        member(manifest, "format", G_TYPE_INT64) ? json_object_get_int_member(manifest, "format") : 0;
    if (format > SFC_ARCHIVE_FORMAT) {
        g_set_error(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNUSABLE,
                    _("the archive has format %d, which needs a later sfcert than this one"),
                    (int)MIN(format, G_MAXINT));
        return FALSE;
    }
    inspection->release = sfc_member_string(sfc_member_object(manifest, "tools"), "sfcert");
    const char *pou = sfc_member_string(manifest, "pou"), *profile = sfc_member_string(manifest, "semantics");
    if (format < 1 || inspection->release == NULL || pou == NULL || profile == NULL ||
        !sfc_profile_parse(profile, &inspection->outcome->profile))
        return sfc_invalid(error,
                           _("the manifest lacks its format, the version of sfcert, the POU or the profile"));
    inspection->outcome->pou = sfc_printable(pou);
    inspection->outcome->confidential = sfc_member_is_true(manifest, "confidential");
    return TRUE;
}

static gboolean check_sums(const SfcInspection *inspection, GError **error)
{
    JsonObject *sums = sfc_member_object(inspection->manifest, "sha256");
    SFC_EACH (const SfcEntry, entry, inspection->entries) {
        const char *listed = sfc_member_string(sums, entry->path);
        g_autofree char *digest = sfc_digest(entry->bytes);
        if (listed == NULL && !g_str_equal(entry->path, SFC_MANIFEST_PATH))
            return sfc_invalid(error, _("the manifest does not list %s"), entry->path);
        if (listed != NULL && !g_str_equal(listed, digest))
            return sfc_invalid(error, _("%s does not have the SHA-256 sum that the manifest gives"),
                               entry->path);
    }
    g_autoptr(GList) paths = sums ? json_object_get_members(sums) : NULL;
    for (const GList *path = paths; path != NULL; path = path->next)
        if (sfc_entries_get(inspection->entries, path->data) == NULL)
            return sfc_invalid(error, _("%s is missing"), (const char *)path->data);
    return TRUE;
}

/* The name of the proof goes into Coq text of ours, so it must be a name and no more. */
static gboolean read_claim(SfcInspection *inspection, JsonObject *claim, gboolean is_premise, GError **error)
{
    const char *name = sfc_member_string(claim, "name"), *word = sfc_member_string(claim, "verdict"),
               *proof = sfc_member_string(claim, "theorem");
    SfcVerdict verdict = SFC_VERDICT_REFUTED;
    while (verdict != SFC_VERDICT_UNKNOWN && g_strcmp0(word, sfc_verdict_name(verdict)) != 0)
        verdict--;
    if (name == NULL || g_strcmp0(word, sfc_verdict_name(verdict)) != 0)
        return sfc_invalid(error, _("a property in the manifest lacks its name or its verdict"));

    gboolean is_decided = verdict != SFC_VERDICT_UNKNOWN;
    if (is_decided &&
        (proof == NULL || !g_regex_match_simple("^[A-Za-z][A-Za-z0-9_]*(\\.[A-Za-z_][A-Za-z0-9_']*)+\\z",
                                                proof, G_REGEX_RAW, 0)))
        return sfc_invalid(error, _("the manifest claims that %s is %s, but names no theorem"), name, word);
    if (sfc_member_is_true(claim, "certified") != is_decided)
        return sfc_invalid(error, _("the manifest contradicts itself on whether %s is certified"), name);
    sfc_theorems_add(inspection->theorems, name, NULL, verdict, is_decided ? proof : NULL);
    SfcTheorem *theorem = inspection->theorems->pdata[inspection->theorems->len - 1];
    theorem->is_premise = is_premise;
    JsonArray *provided = sfc_member_array(claim, "provided");
    for (guint i = 0; provided != NULL && i < json_array_get_length(provided); i++)
        if (json_node_get_value_type(json_array_get_element(provided, i)) == G_TYPE_STRING)
            g_ptr_array_add(theorem->provided, g_strdup(json_array_get_string_element(provided, i)));
    return TRUE;
}

static gboolean read_claims(SfcInspection *inspection, JsonArray *claims, gboolean are_premises,
                            GError **error)
{
    for (guint i = 0; claims != NULL && i < json_array_get_length(claims); i++) {
        JsonNode *claim = json_array_get_element(claims, i);
        if (!read_claim(inspection, JSON_NODE_HOLDS_OBJECT(claim) ? json_node_get_object(claim) : NULL,
                        are_premises, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sfc_inspect_manifest(SfcInspection *inspection, GError **error)
{
    if (!parse(inspection, error) || !check_sums(inspection, error))
        return FALSE;
    JsonArray *claims = sfc_member_array(inspection->manifest, "properties");
    if (claims == NULL || json_array_get_length(claims) == 0)
        return sfc_invalid(error, _("the manifest lists no properties"));
    return read_claims(inspection, claims, FALSE, error) &&
           read_claims(inspection, sfc_member_array(inspection->manifest, "premises"), TRUE, error);
}
