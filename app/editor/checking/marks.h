/* Verdicts, messages and the scan on show, as marks on the drawing. */
#pragma once

#include "app/editor/checking/checker.h"
#include "widgets/timeline/player.h"

/* `player` may be NULL. */
SfcOverlay *sfc_make_overlay(SfcChecker *checker, SfcPlayer *player);
