(* A random chart, seed 1000 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL := TRUE;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    num1 : INT := -3;
    num2 : INT := 4;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Act3(P);
    Out5(N);
  END_STEP

  STEP St1:
    Act1(P);
    Act6(P);
  END_STEP

  STEP St2:
  END_STEP

  STEP St3:
    Act3(R);
    Act5(N);
    Out6(N);
  END_STEP

  STEP St4:
    Act4(N);
  END_STEP

  STEP St5:
    Out4(P);
    Act9(P);
  END_STEP

  STEP St6:
    Out4(P);
    Act7(S);
    Act9(R);
  END_STEP

  STEP St7:
    Act7(R);
    Out6(N);
  END_STEP

  STEP St8:
  END_STEP

  STEP St9:
    Act8(S);
    Act2(N);
  END_STEP

  STEP St10:
    Act8(R);
  END_STEP

  STEP St11:
  END_STEP

  STEP St12:
    Out4(P);
    Act6(R);
    Out1(N);
  END_STEP

  STEP St13:
    Out2(P);
    Out3(N);
  END_STEP

  TRANSITION FROM St4 TO St5
    := St0.T > T#1s OR St4.T >= T#50ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St12 TO St0
    := inE AND St12.T < T#100ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St10
    := inE OR NOT inA;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := St11.T >= T#1500ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inA AND St3.T >= T#50ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St12 TO St13
    := inB AND NOT Out3 OR inC AND inD;
  END_TRANSITION

  TRANSITION FROM St13 TO St0
    := NOT inB AND St13.T > T#400ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St4
    := num3 < numIn OR St2.T >= T#1500ms;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := St10.T >= T#500ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := inB;
  END_TRANSITION

  TRANSITION FROM St0 TO St1
    := inB AND inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St5 TO St6
    := inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St9 TO St10
    := inB AND num1 <> num2 OR NOT inE AND inF;
  END_TRANSITION

  TRANSITION FROM St0 TO St3
    := inB AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St4 TO St7
    := inF AND flag2 OR inF AND NOT inB;
  END_TRANSITION

  ACTION Act1:
    num2 := num2 + (-numIn);
    flag2 := num3 <= 2;
    IF NOT (NOT inC AND NOT inD) THEN
      num1 := numIn - 3;
      num2 := num2 + 3;
    ELSE
      num3 := (numIn - num3) - (num2 / 4);
      flag2 := NOT Out2 AND NOT inD;
    END_IF;
  END_ACTION

  ACTION Act2:
    flag2 := inE AND NOT inB;
    num2 := num1 * 7;
    num3 := num3 - 9000;
  END_ACTION

  ACTION Act3:
    num3 := (num3 * 4) - 6;
  END_ACTION

  ACTION Act4:
    flag2 := (St1.T < T#1s200ms) XOR (numIn > 12);
    IF inB THEN
      num3 := -num1;
    END_IF;
    num2 := numIn - num1;
  END_ACTION

  ACTION Act5:
    IF NOT (NOT Out1 AND NOT inA) THEN
      num2 := num1 - num1;
      IF inD OR NOT inD THEN
        flag1 := inE AND inB;
        flag1 := NOT Out6;
      ELSIF flag1 THEN
        flag1 := NOT flag1;
      ELSE
        flag1 := NOT flag1 OR num3 > 4023;
      END_IF;
    END_IF;
    num2 := -num1;
  END_ACTION

  ACTION Act6:
    num2 := num2 + 100;
  END_ACTION

  ACTION Act7:
    num1 := numIn MOD (num3 MOD 4 + 5);
    num3 := num3 - 7;
  END_ACTION

  ACTION Act8:
    flag2 := (num3 - 12) < 11;
  END_ACTION

  ACTION Act9:
    IF (inA) XOR (inD) THEN
      flag2 := NOT flag2;
      num2 := -num3;
    END_IF;
    IF (inC) XOR (inD) THEN
      flag2 := NOT flag2;
      flag1 := NOT flag1;
    END_IF;
    IF Out3 THEN
      num1 := num3 + (-2);
      num2 := (num3 * 5) - (-numIn);
    ELSE
      num2 := -num2;
      num1 := numIn + 12;
    END_IF;
  END_ACTION
END_PROGRAM
