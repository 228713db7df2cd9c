FUNCTION_BLOCK Drive
  VAR speed_ : INT; END_VAR
  PROPERTY Speed : INT
    GET Speed := speed_; END_GET
    SET speed_ := MIN(Speed, 3); END_SET
  END_PROPERTY
END_FUNCTION_BLOCK

PROGRAM P
  VAR_INPUT a, b : BYTE; END_VAR
  VAR drive : Drive; passed : INT; checksum, cut : BYTE; wide : WORD; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    passed := drive.Speed := 5;
    checksum := NOT (a + b) + 1; cut := NOT (a + b); wide := NOT (a + b);
  END_ACTION
END_PROGRAM
