global using ExamPlatform.Client;
global using ExamPlatform.Contracts;
global using ExamPlatform.V1;
global using ExamPlatform.WebConsole.Components;
global using ExamPlatform.WebConsole.Pages;
global using ExamPlatform.WebConsole.Serving;
global using ExamPlatform.WebConsole.Views;
