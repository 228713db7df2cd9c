(* A random chart, seed 100100 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    span : TIME;
    tof_1_q : BOOL;
    tof_1_et : TIME;
    ftrig_2_q : BOOL;
    tof_1 : TOF;
    ftrig_2 : F_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Act2(R);
    Act3(D, T#600ms);
    Out2(SD, T#30ms);
    Always(S);
  END_STEP

  STEP St1:
    Out2(R);
    Act2(DS, T#70ms);
    Out3(SL, T#1s500ms);
    Act1(D, T#200ms);
  END_STEP

  STEP St2:
    Out1(SL, T#333ms);
    Act2(DS, T#175ms);
    Out1(N);
    Act4(N);
  END_STEP

  STEP St3:
    Out1(N);
  END_STEP

  STEP St4:
    Act1(D, T#30ms);
    Act3(SL, T#200ms);
  END_STEP

  TRANSITION FROM St0 TO St1
    := (inC AND tof_1.Q OR NOT inC AND inA) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := inE;
  END_TRANSITION

  TRANSITION FROM St2 TO St4
    := St2.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := inB AND St1.T > T#70ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inD AND ftrig_2.Q OR inB AND inA;
  END_TRANSITION

  TRANSITION FROM St4 TO St0
    := tof_1.Q OR St4.T > T#175ms;
  END_TRANSITION

  ACTION Act1:
    num1 := num1 + (-3);
    num3 := num2 MOD (num3 MOD 4 + 5);
    num1 := num1 * num1;
  END_ACTION

  ACTION Act2:
    flag3 := ((numIn + num3) <> (-4)) XOR (flag3);
    span := St2.T + St4.T;
    Out3 := NOT inD AND num2 > 6;
    flag2 := NOT flag2;
  END_ACTION

  ACTION Act3:
    IF numIn > (-3) THEN
      flag3 := NOT flag3;
    ELSIF NOT (NOT inD AND St4.T >= T#100ms) THEN
      num1 := (num2 * 2) + 0;
    ELSE
      num3 := num3 - 3;
      num1 := numIn - num3;
    END_IF;
    tof_1(IN := num3 <> num1, PT := T#1500ms, Q => tof_1_q, ET => tof_1_et);
    flag1 := inE;
  END_ACTION

  ACTION Act4:
    num2 := (num2 - 0) / 9;
  END_ACTION

  ACTION Always:
    ftrig_2(CLK := inE);
    ftrig_2_q := ftrig_2.Q;
  END_ACTION
END_PROGRAM
