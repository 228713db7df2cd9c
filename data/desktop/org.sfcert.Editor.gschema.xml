<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="sfcert">
  <schema id="org.sfcert.Editor" path="/org/sfcert/Editor/">
    <key name="color-scheme" type="s">
      <choices>
        <choice value="default"/>
        <choice value="force-light"/>
        <choice value="force-dark"/>
      </choices>
      <default>'default'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="builtin-checks" type="b">
      <default>false</default>
      <summary>Run the built-in checks</summary>
    </key>
    <key name="overview-map" type="b">
      <default>false</default>
      <summary>Show a map of the whole drawing</summary>
    </key>
    <key name="time-limit" type="u">
      <range min="1" max="86400"/>
      <default>120</default>
      <summary>Seconds after which a check gives up</summary>
    </key>
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of a new window</summary>
    </key>
    <key name="window-height" type="i">
      <default>820</default>
      <summary>Height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
  </schema>
</schemalist>
