TYPE Level : INT := 7; END_TYPE
VAR_GLOBAL lamp : BOOL; END_VAR

FUNCTION Unset : Level
  VAR_INPUT assign : BOOL; END_VAR
  IF assign THEN Unset := 3; END_IF;
END_FUNCTION

FUNCTION_BLOCK Table
  VAR_INPUT cells : ARRAY [1..2] OF INT; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    cells[2] := 5;
  END_METHOD
END_FUNCTION_BLOCK

{attribute 'vendor_magic'}
FUNCTION_BLOCK Switch
  lamp := TRUE;
END_FUNCTION_BLOCK

PROGRAM P
  VAR table : Table := (cells := [1]); switch : Switch; unset_result, set_result, rest : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    unset_result := Unset(FALSE); set_result := Unset(TRUE); rest := table.cells[2];
    switch();
  END_ACTION
END_PROGRAM
