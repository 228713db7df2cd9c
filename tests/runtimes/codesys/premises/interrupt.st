PROGRAM main
  VAR_EXTERNAL busy, calm : BOOL; END_VAR
  VAR left, right, up, down : BOOL; END_VAR
  left := busy;
  right := NOT busy;
  up := calm;
  down := NOT calm;
END_PROGRAM

PROGRAM urgent
  VAR_EXTERNAL busy : BOOL; END_VAR
  busy := NOT busy;
END_PROGRAM

PROGRAM idle
  VAR_EXTERNAL calm : BOOL; END_VAR
  calm := NOT calm;
END_PROGRAM

CONFIGURATION c
  VAR_GLOBAL busy, calm : BOOL; END_VAR
  RESOURCE r ON PLC
    TASK fast (INTERVAL := T#1ms, PRIORITY := 0);
    TASK normal (INTERVAL := T#10ms, PRIORITY := 5);
    TASK slow (INTERVAL := T#1s, PRIORITY := 9);
    PROGRAM a WITH fast : urgent;
    PROGRAM b WITH normal : main;
    PROGRAM d WITH slow : idle;
  END_RESOURCE
END_CONFIGURATION
