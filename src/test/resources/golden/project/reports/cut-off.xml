<coverage><packages>
