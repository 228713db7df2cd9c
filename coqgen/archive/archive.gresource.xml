<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/sfcert/archive">
    <file>check.sh</file>
    <file>README.txt</file>
  </gresource>
</gresources>
