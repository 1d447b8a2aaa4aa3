// What starting .NET costs, and nothing more.
return 0;
