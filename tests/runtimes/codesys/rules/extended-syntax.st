(* What CODESYS takes beyond the standard. *)
VAR_GLOBAL total : INT; END_VAR
VAR_GLOBAL CONSTANT READY : INT := 2; END_VAR
TYPE Spot : STRUCT x, y : INT; END_STRUCT END_TYPE
TYPE Mark EXTENDS Spot : STRUCT size : INT := 3; END_STRUCT END_TYPE

INTERFACE Sized METHOD Size : INT END_METHOD END_INTERFACE
FUNCTION_BLOCK Crate IMPLEMENTS Sized
  VAR kept : INT; END_VAR
  METHOD PUBLIC Size : INT Size := 2; END_METHOD
  PROPERTY Load : INT
    GET Load := kept; END_GET
    SET kept := MIN(Load, 10); END_SET
  END_PROPERTY
END_FUNCTION_BLOCK

PROGRAM P
  VAR
    total, seen, size, load : INT; whole, status : DWORD; second : BYTE; upper : WORD; flag, copy, taken : BOOL;
    mark : Mark := STRUCT(x := 1, y := 2);
    row : ARRAY[0..3] OF INT := 1, 2(7), 4;
    queue : Fifo<4>;
    crate : Crate;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    total := 1; .total := 2; seen := .total;
    whole := 16#12345678; second := whole.%B1; upper := whole.%W1; whole.%B3 := 16#FF;
    status := 4; flag := status.READY;
    seen;
    IF copy := flag THEN taken := TRUE; END_IF;
    size := crate.Size(); crate.Load := 50; load := crate.Load;
  END_ACTION
END_PROGRAM
