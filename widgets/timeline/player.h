/* The run on show and the place in it: a run that the search found, or the user's own simulation.
 * Signals: "loaded" when the recording is replaced or gone; "moved" then, and after any other change;
 * "gave-up" when a run to a condition ends without meeting it. */
#pragma once

#include "widgets/timeline/recording.h"

#define SFC_TYPE_PLAYER (sfc_player_get_type())
G_DECLARE_FINAL_TYPE(SfcPlayer, sfc_player, SFC, PLAYER, GObject)

SfcPlayer *sfc_player_new(void);

/* These three finish in the background. */
void sfc_player_play_run(SfcPlayer *self, SfcProgram *program, const SfcRun *run, const SfcProperty *subject);
void sfc_player_simulate(SfcPlayer *self, SfcProgram *program);
/* After an edit: gives the same inputs, by name, to another program, as the user's own simulation. */
void sfc_player_replay_on(SfcPlayer *self, SfcProgram *program);

void sfc_player_stop(SfcPlayer *self);

/* NULL when nothing is on show. */
SfcRecording *sfc_player_get_recording(SfcPlayer *self);

/* The property that the run was found for; NULL for the user's own. */
const SfcProperty *sfc_player_get_subject(SfcPlayer *self);

guint sfc_player_get_position(SfcPlayer *self);
void sfc_player_seek(SfcPlayer *self, guint position);

/* At the end of the user's own run, this does a new scan. */
void sfc_player_forward(SfcPlayer *self);
gboolean sfc_player_can_forward(SfcPlayer *self);

gboolean sfc_player_is_playing(SfcPlayer *self);
void sfc_player_set_playing(SfcPlayer *self, gboolean playing);

/* Plays as fast as it can, until a scan ends with `goal` true. That belongs to `owner`, which must be the
 * run's own program but for its properties: FALSE if it is not. */
gboolean sfc_player_run_until(SfcPlayer *self, SfcProgram *owner, const SfcFormula *goal);

/* Makes the run the user's own, and forgets the scans after this one. */
void sfc_player_take_over(SfcPlayer *self);

/* What the next scan will read, by column of the run. Changing it takes over. */
SfcInt sfc_player_get_input(SfcPlayer *self, guint column);
void sfc_player_set_input(SfcPlayer *self, guint column, SfcInt value);
