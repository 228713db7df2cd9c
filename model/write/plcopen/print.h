/* An XML tree as bytes. */
#pragma once

#include "model/xml/tree.h"

/* Indented UTF-8, which parses to the same elements with the same text. */
GBytes *sfc_xml_print(const SfcXml *document);
