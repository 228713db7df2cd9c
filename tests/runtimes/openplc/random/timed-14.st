(* A random chart, seed 101300 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL := TRUE;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    num1 : INT := 1;
    num2 : INT := -1;
    num3 : INT;
    ctu_3_q : BOOL;
    ctu_3_cv : INT;
    sr_4_q1 : BOOL;
    span : TIME;
    rtrig_1_q : BOOL;
    tof_2_q : BOOL;
    tof_2_et : TIME;
    rtrig_1 : R_TRIG;
    tof_2 : TOF;
    ctu_3 : CTU;
    sr_4 : SR;
  END_VAR

  INITIAL_STEP St0:
    Out4(L, T#200ms);
    Out4(S);
    Out4(R);
    Always(S);
  END_STEP

  STEP St1:
    Out6(DS, T#100ms);
    Out3(L, T#333ms);
    Act4(D, T#70ms);
  END_STEP

  STEP St2:
    Out7(N);
    Out2(DS, T#150ms);
    Out3(L, T#30ms);
    Out7(N);
    Act7(R);
  END_STEP

  STEP St3:
    Act2(SL, T#750ms);
    Act3(SL, T#1s);
    Out2(S);
  END_STEP

  STEP St4:
    Out2(DS, T#750ms);
    Out6(DS, T#1s);
    Act3(SL, T#300ms);
    Act2(N);
  END_STEP

  STEP St5:
    Act2(SL, T#1s);
    Out2(R);
    Act6(R);
  END_STEP

  STEP St6:
    Out4(P);
    Act7(N);
    Out3(R);
  END_STEP

  STEP St7:
    Act8(L, T#150ms);
    Act9(L, T#30ms);
  END_STEP

  STEP St8:
    Act8(SL, T#1s500ms);
    Act7(L, T#30ms);
  END_STEP

  STEP St9:
    Act10(D, T#750ms);
  END_STEP

  STEP St10:
    Out1(N);
    Out5(R);
    Act6(DS, T#1200ms);
  END_STEP

  STEP St11:
  END_STEP

  STEP St12:
    Out5(D, T#120ms);
  END_STEP

  STEP St13:
    Act1(DS, T#1200ms);
  END_STEP

  STEP St14:
    Act5(N);
    Act1(R);
    Act2(R);
  END_STEP

  STEP St15:
    Act8(L, T#120ms);
    Act3(R);
  END_STEP

  STEP St16:
    Out6(R);
  END_STEP

  TRANSITION FROM St0 TO St1
    := (NOT inA) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := St3.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St1 TO (St2, St3)
    := inD;
  END_TRANSITION

  TRANSITION FROM (St2, St4) TO St5
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := inB AND inC;
  END_TRANSITION

  TRANSITION FROM St5 TO St1
    := inB AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := inD AND St6.T > T#750ms;
  END_TRANSITION

  TRANSITION FROM St7 TO St10
    := sr_4.Q1 OR St7.T >= T#50ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St8
    := Out7 OR St6.T >= T#750ms;
  END_TRANSITION

  TRANSITION FROM St8 TO St10
    := St10.T < T#1s500ms OR St8.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St9
    := inA;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := inA AND (num1 - 9) > 1 OR inD AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := inB AND inD AND inC;
  END_TRANSITION

  TRANSITION FROM St11 TO St14
    := inC;
  END_TRANSITION

  TRANSITION FROM St10 TO St12
    := inB AND NOT inD AND inC;
  END_TRANSITION

  TRANSITION FROM St12 TO St14
    := inC AND ctu_3.Q OR inA AND inA;
  END_TRANSITION

  TRANSITION FROM St10 TO St13
    := inB AND inD AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := inC OR NOT inD;
  END_TRANSITION

  TRANSITION FROM St14 TO St15
    := inD AND rtrig_1.Q OR NOT inC AND inC;
  END_TRANSITION

  TRANSITION FROM St14 TO St14
    := inD AND St14.T >= T#333ms;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := St15.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St16 TO St0
    := ctu_3.Q OR St16.T > T#30ms;
  END_TRANSITION

  TRANSITION FROM St14 TO St16
    := NOT inC AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St9 TO St0
    := inA AND inB;
  END_TRANSITION

  ACTION Act4:
    num3 := num2 - numIn;
  END_ACTION

  ACTION Act10:
    IF flag1 AND ctu_3.Q THEN
      IF (num1 < num3) XOR (numIn > ctu_3.CV) THEN
        num3 := num2 - num2;
        flag2 := St10.T <= T#1500ms;
      ELSIF NOT inD THEN
        num2 := (numIn + num2) + (num2 - (-1));
      END_IF;
      IF inC THEN
        span := St15.T + St9.T;
        num2 := (-numIn) - ctu_3.CV;
      ELSE
        flag2 := numIn > 4;
      END_IF;
    ELSE
      flag1 := (NOT inB) XOR (tof_2.Q);
      num1 := (numIn MOD 4) + (num1 / (numIn MOD 4 + 5));
    END_IF;
    rtrig_1(CLK := NOT inB);
    rtrig_1_q := rtrig_1.Q;
  END_ACTION

  ACTION Act7:
    span := St7.T + T#200ms;
    flag1 := NOT inB AND Out3;
  END_ACTION

  ACTION Act9:
    num3 := num3 MOD (num2 MOD 4 + 5);
    num1 := (numIn + num3) + 7;
    num3 := num3 - 9000;
  END_ACTION

  ACTION Act8:
    num1 := num2 MOD 9;
    IF NOT (NOT flag1 AND St3.T < T#150ms) THEN
      num1 := (-num1) - 11;
      num2 := (num3 + 6) * 4;
    END_IF;
  END_ACTION

  ACTION Act6:
    num3 := ctu_3.CV + numIn;
  END_ACTION

  ACTION Act2:
    flag1 := Out2;
    span := St0.T + T#500ms;
    IF St6.T < T#1s200ms THEN
      num2 := (ctu_3.CV / (num1 MOD 4 + 5)) + (num3 - 2);
      num2 := num3 + num1;
    ELSE
      IF NOT (inC AND inA) THEN
        num3 := num3 - num1;
      ELSIF inC THEN
        num3 := numIn - 5;
      END_IF;
      num2 := (ctu_3.CV * num3) MOD 2;
    END_IF;
    tof_2(IN := inA, PT := T#600ms);
    tof_2_q := tof_2.Q;
    tof_2_et := tof_2.ET;
  END_ACTION

  ACTION Act1:
    IF flag2 THEN
      num3 := num3 + 2;
      num2 := num3 - num3;
    ELSE
      ctu_3(CU := inB, R := inD AND inA AND inA, PV := 3, Q => ctu_3_q, CV => ctu_3_cv);
    END_IF;
    IF St13.T >= T#500ms THEN
      sr_4(S1 := NOT inC, R := inD, Q1 => sr_4_q1);
      num2 := (ctu_3.CV / (num3 MOD 4 + 5)) * 6;
    ELSIF tof_2.Q THEN
      flag1 := rtrig_1.Q;
    ELSE
      num3 := num1 - 12;
    END_IF;
    IF (num2 - numIn) = 10 THEN
      ctu_3(CU := NOT inA, R := inD AND inA);
      ctu_3_q := ctu_3.Q;
      ctu_3_cv := ctu_3.CV;
    END_IF;
  END_ACTION

  ACTION Act3:
    num2 := num2 + 1;
  END_ACTION

  ACTION Always:
    sr_4(S1 := inB, Q1 => sr_4_q1);
  END_ACTION

  ACTION Act5:
    flag1 := numIn >= 5;
    ctu_3(CU := inD, R := inA AND inB AND inC, PV := 1);
    ctu_3_q := ctu_3.Q;
    ctu_3_cv := ctu_3.CV;
  END_ACTION
END_PROGRAM
