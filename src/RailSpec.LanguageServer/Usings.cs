extern alias generator;

global using generator::RailSpec.Generator.Binding;
global using generator::RailSpec.Generator.Diagnostics;
global using generator::RailSpec.Generator.Formulas;
global using generator::RailSpec.Generator.Model;
global using generator::RailSpec.Generator.Pipeline;
global using generator::RailSpec.Generator.Reading;
global using OwnFault = generator::RailSpec.OwnFault;
global using UnitTable = generator::RailSpec.UnitTable;
