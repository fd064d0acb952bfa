# For soilbench.cmd: builds the product unless it was built from these very sources.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
$stamp = Join-Path $PWD 'releng\product\target\built'
$notSource = '\\(target|src-gen|tests?|fonts)\\|\\(\.polyglot\.|\.tycho|pom\.tycho)'

# Whoever comes second waits for the lock, and then finds the work done.
$lock = New-Object System.Threading.Mutex($false, 'SoilbenchBuild')
try { [void]$lock.WaitOne() } catch [System.Threading.AbandonedMutexException] { }
try {
    $files = @(Get-Item pom.xml) + (Get-ChildItem -Recurse -File .mvn, bundles, features, releng, target-platform)
    $sources = ($files |
        ForEach-Object { '{0} {1}' -f $_.FullName.Substring($PWD.Path.Length), $_.LastWriteTimeUtc.Ticks } |
        Where-Object { $_ -notmatch $notSource }) -join "`n"
    if ((Test-Path -LiteralPath $stamp) -and [IO.File]::ReadAllText($stamp) -ceq $sources) { exit 0 }

    Write-Output 'Building Soilbench...'
    if (Test-Path -LiteralPath $stamp) { Remove-Item -LiteralPath $stamp }
    mvn --batch-mode '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn' '-Dmaven.test.skip' --projects '!releng/tests' clean package
    if ($LASTEXITCODE -ne 0) { exit 1 }
    [IO.File]::WriteAllText($stamp, $sources)
} finally {
    $lock.ReleaseMutex()
}
