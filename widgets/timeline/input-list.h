/* The scan time and the inputs that the player's next scan will read, for the user to set. */
#pragma once

#include "widgets/timeline/player.h"

#include <gtk/gtk.h>

#define SFC_TYPE_INPUT_LIST (sfc_input_list_get_type())
G_DECLARE_FINAL_TYPE(SfcInputList, sfc_input_list, SFC, INPUT_LIST, GtkBox)

void sfc_input_list_set_player(SfcInputList *self, SfcPlayer *player);
