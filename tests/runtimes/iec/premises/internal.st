PROGRAM main
  VAR door AT %IX0.0 : BOOL; limit : INT := 5; open, high, shared_high : BOOL; END_VAR
  VAR_INPUT mode : BOOL; END_VAR
  VAR_EXTERNAL mine, theirs : INT; END_VAR
  open := door;
  high := limit > 9;
  mine := 1;
  shared_high := theirs > 9;
END_PROGRAM

PROGRAM panel
  VAR_EXTERNAL mine, theirs : INT; END_VAR
  theirs := mine + 20;
END_PROGRAM

CONFIGURATION c
  VAR_GLOBAL mine, theirs : INT; END_VAR
  RESOURCE r ON PLC
    TASK t (INTERVAL := T#10ms, PRIORITY := 1);
    PROGRAM a WITH t : main;
    PROGRAM b WITH t : panel;
  END_RESOURCE
END_CONFIGURATION
