TYPE Marked : INT := MarkA(); Record : STRUCT field : INT := MarkB(); END_STRUCT; END_TYPE
VAR_GLOBAL mark_a, mark_b : INT; END_VAR

FUNCTION MarkA : INT
  VAR_EXTERNAL mark_a : INT; END_VAR
  mark_a := 5;
END_FUNCTION

FUNCTION MarkB : INT
  VAR_EXTERNAL mark_b : INT; END_VAR
  mark_b := 5;
END_FUNCTION

FUNCTION_BLOCK ByMethod
  VAR_OUTPUT held : INT; END_VAR
  VAR unused : INT := Fill(); END_VAR
  METHOD Fill : INT
    held := 5;
  END_METHOD
  held := 0;
END_FUNCTION_BLOCK

FUNCTION_BLOCK ByProperty
  VAR_OUTPUT held : INT; END_VAR
  VAR unused : INT := Level; END_VAR
  PROPERTY Level : INT
    GET held := 5; END_GET
  END_PROPERTY
  held := 0;
END_FUNCTION_BLOCK

FUNCTION_BLOCK ByTypes
  VAR_OUTPUT held : INT; END_VAR
  VAR unused : Marked; unused_too : Record; END_VAR
  held := 0;
END_FUNCTION_BLOCK

PROGRAM P
  VAR_EXTERNAL mark_a, mark_b : INT; END_VAR
  VAR first : ByMethod; second : ByProperty; third : ByTypes; a, b, c, d : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    a := first.held; b := second.held; c := mark_a; d := mark_b;
    first(); second(); third();
  END_ACTION
END_PROGRAM
