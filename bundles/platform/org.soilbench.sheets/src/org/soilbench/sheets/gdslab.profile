type,import-profile
description,"GDSLAB triaxial export. Written from descriptions of the format and untried on a real file: check the stage, the signs and the zero load."
stage column,Stage Number
stage,last

[columns]
feeds,heading,reversed,zeroed,optional
time,Time since start of stage (s),no,no,no
axial displacement,Axial Displacement (mm),no,yes,no
load,Load Cell (kN),no,no,no
pore pressure,Pore Pressure (kPa),no,no,yes
volume change,Back Volume (mm³),yes,yes,yes
