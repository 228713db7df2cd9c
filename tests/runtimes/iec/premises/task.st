PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; delay : TON; END_VAR
  motor := NOT stop;
  delay(IN := stop, PT := T#1s);
END_PROGRAM

CONFIGURATION c
  RESOURCE r ON PLC
    TASK slow (INTERVAL := T#500ms, PRIORITY := 1);
    PROGRAM a WITH slow : main;
  END_RESOURCE
END_CONFIGURATION
