(* FB_init runs after the initial values of the fields, the base's first, and before those of the instance. *)
VAR_GLOBAL made : INT; END_VAR

FUNCTION_BLOCK Part
  VAR trail : INT := 7; cold : BOOL; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; id : INT; END_VAR
    trail := trail * 10 + 1;
    cold := bInitRetains AND NOT bInCopyCode;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Valve EXTENDS Part
  VAR_INPUT limit : INT; END_VAR
  VAR number, saw : INT; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; id : INT; END_VAR
    trail := trail * 10 + 2;
    number := id;
    saw := limit;
    made := made + 1;
  END_METHOD
END_FUNCTION_BLOCK

{attribute 'call_after_init'}
FUNCTION_BLOCK Late
  VAR armed, other : BOOL; END_VAR
  {attribute 'call_after_init'}
  METHOD Arm
    armed := TRUE;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Faulty
  VAR n : INT; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    n := TRUE;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM P
  VAR
    seed : INT := 4;
    first : Valve(id := 3) := (limit := 9);
    second : Valve(5);
    third : Valve(seed);
    many : ARRAY[1..2] OF Part;
    late : Late;
    faulty : Faulty;
    outside : Library_Block(ADR(watched));
    watched : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    first(); watched := 1;
  END_ACTION
END_PROGRAM
