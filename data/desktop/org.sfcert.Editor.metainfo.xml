<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sfcert.Editor</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>sfcert</name>
  <summary>Draw PLC charts and prove their properties</summary>
  <description>
    <p>
      An editor for the Sequential Function Charts of IEC 61131-3. Draw or open a chart and say what must
      hold: each property is proved or refuted while you work, and Coq checks the answer.
    </p>
    <ul>
      <li>Opens PLCopen XML and textual SFC</li>
      <li>Plays the run that breaks a property on the chart, with a timing diagram</li>
      <li>Exports a certificate that an assessor re-checks with Coq alone</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.sfcert.Editor.desktop</launchable>
  <provides>
    <binary>sfcert</binary>
    <binary>sfcert-editor</binary>
    <mediatype>application/x-plcopen+xml</mediatype>
    <mediatype>text/x-iec61131</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
