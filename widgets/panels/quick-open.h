/* A popover that goes to a POU, action, transition, step or variable by a part of its name. Signal "chosen"
 * (guint uid). */
#pragma once

#include "model/edit/session.h"

#include <gtk/gtk.h>

#define SFC_TYPE_QUICK_OPEN (sfc_quick_open_get_type())
G_DECLARE_FINAL_TYPE(SfcQuickOpen, sfc_quick_open, SFC, QUICK_OPEN, GtkPopover)

void sfc_quick_open_bind(SfcQuickOpen *self, SfcSession *session);
