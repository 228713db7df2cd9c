#include "model/project/codesys.h"

const SfcCodesysChart *sfc_codesys_chart(const SfcBody *body)
{
    static GPtrArray no_flags;
    static const SfcCodesysChart none = {.used_flags = &no_flags, .declared_flags = &no_flags};
    return body->vendor && body->vendor->type == SFC_OBJECT_CODESYS_CHART ? (SfcCodesysChart *)body->vendor
                                                                          : &none;
}

const SfcCodesysStep *sfc_codesys_step(const SfcElement *element)
{
    static const SfcCodesysStep none = {{0}, {"", ""}, {"", ""}, {"", ""}, {"", ""}, {"", ""}};
    return element->vendor && element->vendor->type == SFC_OBJECT_CODESYS_STEP
               ? (SfcCodesysStep *)element->vendor
               : &none;
}

SfcCodesysChart *sfc_codesys_chart_ensure(SfcBody *body)
{
    if (!body->vendor)
        body->vendor = sfc_object_new(SFC_OBJECT_CODESYS_CHART);
    g_assert(body->vendor->type == SFC_OBJECT_CODESYS_CHART);
    return (SfcCodesysChart *)body->vendor;
}

SfcCodesysStep *sfc_codesys_step_ensure(SfcElement *step)
{
    if (!step->vendor) {
        SfcCodesysStep *own = sfc_object_new(SFC_OBJECT_CODESYS_STEP);
        own->entry_action.at = own->active_action.at = own->exit_action.at = step->base.at;
        own->min_time.at = own->max_time.at = step->base.at;
        step->vendor = &own->base;
    }
    g_assert(step->vendor->type == SFC_OBJECT_CODESYS_STEP);
    return (SfcCodesysStep *)step->vendor;
}

gboolean sfc_is_flag_name(const char *name)
{
    static const char *const names[] = {"SFCInit",        "SFCReset",       "SFCPause",     "SFCError",
                                        "SFCEnableLimit", "SFCQuitError",   "SFCTrans",     "SFCTip",
                                        "SFCTipMode",     "SFCCurrentStep", "SFCErrorStep", "SFCErrorPOU"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        if (sfc_same_name(name, names[i]))
            return TRUE;
    return FALSE;
}

GPtrArray *sfc_chart_list_flags(const SfcPou *pou, const SfcBody *chart)
{
    GPtrArray *flags = g_ptr_array_new();
    g_ptr_array_extend(flags, sfc_codesys_chart(chart)->used_flags, NULL, NULL);
    SFC_EACH (const SfcDeclaration, variable, pou->variables)
        if (!sfc_codesys_chart(chart)->has_flag_settings && sfc_is_flag_name(variable->name) &&
            !g_ptr_array_find_with_equal_func(flags, variable->name, sfc_name_equal, NULL))
            g_ptr_array_add(flags, variable->name);
    return flags;
}

gboolean sfc_is_implicit_check_name(const char *name)
{
    return g_regex_match_simple("^Check(Bounds|Pointer|Div.+|L?Range(Un)?signed)$", name, G_REGEX_CASELESS,
                                0);
}
