#include "model/format/document.h"
#include "model/format/file.h"
#include "model/format/plcopen/read.h"
#include "model/format/properties.h"
#include "model/format/text/text.h"

#include <glib/gi18n.h>
#include <string.h>

SfcFormat sfc_format_of_path(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && sfc_same_name(dot, ".xml") ? SFC_FORMAT_XML : SFC_FORMAT_TEXT;
}

static SfcProject *read_text(const char *text, const char *file, SfcDiagnostics *diagnostics)
{
    g_autoptr(SfcProject) project = sfc_text_read(text, file);
    if (project->pous->len + project->data_types->len + project->globals->len > 0)
        return g_steal_pointer(&project);
    const SfcUnsupported *fault = project->unsupported->len > 0 ? project->unsupported->pdata[0] : NULL;
    if (fault)
        sfc_error(diagnostics, fault->base.at, _("this is neither PLCopen XML nor textual SFC: %s"),
                  fault->message);
    else
        sfc_error(diagnostics, project->base.at, _("the file holds no program"));
    return NULL;
}

SfcProject *sfc_project_read(GBytes *bytes, const char *file, SfcDiagnostics *diagnostics)
{
    g_autofree char *text = sfc_decode_text(bytes, file, diagnostics);
    if (!text)
        return NULL;
    gboolean is_xml = text[strspn(text, " \t\n")] == '<';
    return is_xml ? sfc_plcopen_read(text, file, diagnostics) : read_text(text, file, diagnostics);
}

static SfcProject *read_file(const char *path, SfcDiagnostics *diagnostics)
{
    g_autoptr(GBytes) bytes = sfc_file_read(path, diagnostics);
    SfcProject *project = bytes ? sfc_project_read(bytes, path, diagnostics) : NULL;
    if (project && !project->base.origin && project->pous->len > 0)
        sfc_set_string(&project->name, sfc_project_main_pou(project)->name);
    return project;
}

static gboolean read_properties(SfcProject *project, SfcPou *pou, const char *path,
                                SfcDiagnostics *diagnostics)
{
    g_autofree char *text = sfc_file_read_text(path, diagnostics);
    if (text)
        sfc_properties_read(project, pou, text, path);
    return text != NULL;
}

static gboolean read_properties_beside(SfcProject *project, SfcPou *pou, const char *path,
                                       SfcDiagnostics *diagnostics)
{
    g_autofree char *beside = sfc_properties_path(path);
    return project->base.origin || !pou || !g_file_test(beside, G_FILE_TEST_EXISTS) ||
           read_properties(project, pou, beside, diagnostics);
}

SfcProject *sfc_project_load(const char *path, SfcDiagnostics *diagnostics)
{
    g_autoptr(SfcProject) project = read_file(path, diagnostics);
    if (!project || !read_properties_beside(project, sfc_project_main_pou(project), path, diagnostics))
        return NULL;
    return g_steal_pointer(&project);
}

static SfcPou *choose_pou(const SfcProject *project, const char *name, SfcDiagnostics *diagnostics)
{
    g_autoptr(GString) charts = g_string_new(NULL);
    SfcPou *chosen = NULL;
    guint matches = 0;
    SFC_EACH (SfcPou, pou, project->pous) {
        gboolean has_chart = sfc_pou_has_chart(pou);
        if (has_chart)
            g_string_append_printf(charts, "%s%s", charts->len > 0 ? ", " : "", pou->name);
        if (name ? sfc_same_name(pou->name, name) : has_chart) {
            chosen = pou;
            matches++;
        }
    }
    SfcLocation at = {.file = project->base.at.file};
    if (matches == 1)
        return chosen;
    if (matches > 1 && name)
        sfc_error(diagnostics, chosen->base.at, _("there is already a POU named %s"), name);
    else if (matches > 1)
        sfc_error(diagnostics, at, _("several POUs hold charts; choose one with --pou: %s"), charts->str);
    else if (name && charts->len > 0)
        sfc_error(diagnostics, at, _("there is no POU named %s; these hold charts: %s"), name, charts->str);
    else if (name)
        sfc_error(diagnostics, at, _("there is no POU named %s"), name);
    else if (project->pous->len == 0 || sfc_project_main_pou(project)->unsupported->len == 0)
        sfc_error(diagnostics, at, _("no POU holds a chart"));
    else
        return sfc_project_main_pou(project); /* its syntax errors say more */
    return NULL;
}

SfcProject *sfc_project_load_pou(const char *path, const char *name, const char *properties, SfcPou **pou,
                                 SfcDiagnostics *diagnostics)
{
    g_autoptr(SfcProject) project = read_file(path, diagnostics);
    *pou = project ? choose_pou(project, name, diagnostics) : NULL;
    if (!*pou)
        return NULL;
    if (properties)
        g_ptr_array_set_size((*pou)->sentences, 0);
    if (properties ? read_properties(project, *pou, properties, diagnostics)
                   : read_properties_beside(project, *pou, path, diagnostics))
        return g_steal_pointer(&project);
    *pou = NULL;
    return NULL;
}
