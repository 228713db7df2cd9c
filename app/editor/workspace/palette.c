#include "app/editor/workspace/palette.h"

#include "model/edit/network.h"
#include "widgets/panels/panel.h"

#include <glib/gi18n.h>

static void add_block(GMenu *menu, const char *name)
{
    sfc_menu_append_name(menu, name, "canvas.insert-block", g_variant_new_string(name));
}

static void make_menu(GtkMenuButton *button, gpointer session)
{
    static const char *const titles[] = {[SFC_GROUP_LOGIC] = N_("Logic"),
                                         [SFC_GROUP_COMPARISON] = N_("Comparison"),
                                         [SFC_GROUP_ARITHMETIC] = N_("Arithmetic"),
                                         [SFC_GROUP_STATEFUL] = N_("Timers, Edges and Counters")};
    g_autoptr(GMenu) menu = g_menu_new(), own = g_menu_new();
    for (SfcBlockGroup group = 0; group < G_N_ELEMENTS(titles); group++) {
        g_autoptr(GMenu) blocks = g_menu_new();
        for (const SfcPaletteBlock *block = sfc_palette_blocks; block->name; block++)
            if (block->group == group)
                add_block(blocks, block->name);
        g_menu_append_submenu(menu, _(titles[group]), G_MENU_MODEL(blocks));
    }
    SFC_EACH (SfcPou, pou, sfc_session_get_project(session)->pous)
        if (pou->kind == SFC_POU_FUNCTION || pou->kind == SFC_POU_FUNCTION_BLOCK)
            add_block(own, pou->name);
    if (g_menu_model_get_n_items(G_MENU_MODEL(own)))
        g_menu_append_submenu(menu, _("Of This Project"), G_MENU_MODEL(own));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void sfc_palette_attach(GtkMenuButton *button, SfcSession *session)
{
    gtk_menu_button_set_create_popup_func(button, make_menu, g_object_ref(session), g_object_unref);
}
