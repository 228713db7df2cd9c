/* A run as a Value Change Dump (IEEE 1364), for waveform viewers. */
#pragma once

#include "model/run/run.h"

/* Holds the scan number, every step and every declared variable, on a time axis of milliseconds. */
char *sfc_run_to_vcd(const SfcRun *run);
