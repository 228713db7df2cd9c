<?xml version="1.0" encoding="UTF-8"?>
<!-- Both endings are used by other formats too, so these go by what is in the file. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-plcopen+xml">
    <comment>PLCopen project</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.xml" weight="10"/>
    <magic priority="70">
      <match type="string" offset="0:512" value="www.plcopen.org/xml/tc6"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-iec61131">
    <comment>IEC 61131-3 program</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.st"/>
    <magic priority="40">
      <match type="string" offset="0:2048" value="END_VAR"/>
    </magic>
  </mime-type>
</mime-info>
