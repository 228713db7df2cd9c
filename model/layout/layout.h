/* Automatic layout. It sets positions, sizes and the corners of wires, and never changes behaviour:
 * transitions that compete for a step end up left to right in the order that they had. */
#pragma once

#include "model/project/project.h"

/* Lays a graph out from scratch: a chart from the top down, a network from left to right. */
void sfc_layout_body(SfcBody *body);

/* Supplies only what is missing: everything if the body has no coordinates, else sizes and wires. */
void sfc_layout_complete(SfcBody *body);

/* Lays out each graph of the project that has no coordinates. */
void sfc_layout_project(SfcProject *project);
