package dev.canopy.internal.syntax;

/** How each language reaches the clock, the network, files, databases and the environment. */
final class OutsideWorld {
    private OutsideWorld() {}

    static Signals jvm() {
        return new Signals(
                "System.currentTimeMillis|System.nanoTime|Instant.now()|LocalDate.now()|LocalDateTime.now()|LocalTime.now()|"
                        + "ZonedDateTime.now()|OffsetDateTime.now()|Date()|Calendar.getInstance|Thread.sleep|Clock.System",
                "Socket(|ServerSocket(|DatagramSocket(|HttpClient.new|HttpClient.newHttpClient|HttpClient.newBuilder|HttpURLConnection|"
                        + "RestTemplate(|OkHttpClient(|WebClient.create|SocketChannel.open|InetAddress.",
                "Files.|FileInputStream(|FileOutputStream(|FileReader(|FileWriter(|RandomAccessFile(|File(|FileChannel.open",
                "DriverManager.|PreparedStatement|JdbcTemplate|EntityManager|MongoClients.|ResultSet",
                "System.getenv|System.getProperty|System.exit|Runtime.getRuntime|ProcessBuilder(");
    }

    static Signals dotNet() {
        return new Signals(
                "DateTime.Now|DateTime.UtcNow|DateTime.Today|DateTimeOffset.Now|DateTimeOffset.UtcNow|Thread.Sleep|Task.Delay|Stopwatch.",
                "HttpClient(|WebClient(|TcpClient(|UdpClient(|Socket(|SmtpClient(|WebRequest.|Dns.",
                "File.|Directory.|FileStream(|FileInfo(|DirectoryInfo(",
                "SqlConnection|SqlCommand|NpgsqlConnection|SqliteConnection|MySqlConnection|DbContext|MongoClient(",
                "Environment.GetEnvironmentVariable|Environment.Exit|Environment.MachineName|ConfigurationManager.|Process.Start|Registry.");
    }

    static Signals script() {
        return new Signals(
                "Date.now|Date()|performance.now|setTimeout(|setInterval(|process.hrtime",
                "fetch(|window.fetch|globalThis.fetch|axios|XMLHttpRequest|WebSocket(|http.request|http.get|https.|net.connect|createServer(",
                "fs.|readFileSync(|writeFileSync(|readFile(|writeFile(|existsSync(|readdirSync(|createReadStream(|createWriteStream(",
                "PrismaClient(|MongoClient|mongoose.|knex(|Sequelize(|mysql.|pg.|sqlite3.|indexedDB|localStorage.|sessionStorage.",
                "process.env|process.argv|process.exit|process.cwd|import.meta.env|execSync(|spawn(|spawnSync(|Deno.env");
    }

    static Signals python() {
        return new Signals(
                "time.time|time.monotonic|time.sleep|time.perf_counter|datetime.now|datetime.utcnow|datetime.today|date.today|timezone.now",
                "requests.get|requests.post|requests.put|requests.delete|requests.request|requests.Session|httpx.|aiohttp.|urlopen|socket.socket|smtplib.|boto3.",
                "open(|shutil.|os.remove|os.listdir|os.makedirs|os.walk|read_text|write_text|read_bytes|write_bytes|tempfile.",
                "sqlite3.|psycopg2.|psycopg.|pymysql.|pymongo.|create_engine(|redis.|cursor.execute",
                "os.environ|os.getenv|os.getcwd|os.system|sys.argv|sys.exit|subprocess.");
    }

    static Signals go() {
        return new Signals(
                "time.Now|time.Since|time.Sleep|time.After|time.NewTicker|time.NewTimer",
                "http.Get|http.Post|http.DefaultClient|http.ListenAndServe|net.Dial|net.Listen|grpc.Dial|grpc.NewClient",
                "os.Open|os.OpenFile|os.Create|os.ReadFile|os.WriteFile|os.ReadDir|os.Remove|os.MkdirAll|os.Stat|ioutil.ReadFile|ioutil.WriteFile",
                "sql.Open|sql.DB|sqlx.|gorm.|pgx.|mongo.Connect|redis.NewClient",
                "os.Getenv|os.LookupEnv|os.Args|os.Exit|os.Getwd|exec.Command");
    }

    static Signals rust() {
        return new Signals(
                "Instant::now|SystemTime::now|Utc::now|Local::now|thread::sleep",
                "TcpStream::|TcpListener::|UdpSocket::|reqwest::|ureq::",
                "fs::|File::|OpenOptions::",
                "sqlx::|diesel::|rusqlite::|postgres::|redis::",
                "env::var|env::var_os|env::args|env::current_dir|process::exit|process::Command");
    }

    static Signals c() {
        return new Signals(
                "time(|clock(|gettimeofday(|clock_gettime(|sleep(|usleep(|system_clock::now|steady_clock::now|sleep_for(",
                "socket(|getaddrinfo(|recv(|sendto(|curl_easy_init(|asio::",
                "fopen(|open(|opendir(|unlink(|ifstream|ofstream|fstream|filesystem::",
                "sqlite3_open(|sqlite3_exec(|PQconnectdb(|PQexec(|mysql_query(|pqxx::",
                "getenv(|setenv(|system(|popen(|fork(|exit(");
    }

    static Signals php() {
        return new Signals(
                "time(|microtime(|date(|sleep(|DateTime()|DateTimeImmutable()|Carbon::now",
                "curl_init(|curl_exec(|fsockopen(|mail(|Http::",
                "fopen(|file_get_contents(|file_put_contents(|unlink(|mkdir(|scandir(|file_exists(",
                "PDO|mysqli|mysqli_connect(|mysqli_query(|pg_connect(|DB::",
                "getenv(|$_ENV|$_SERVER|$_GET|$_POST|$_SESSION|exec(|shell_exec(");
    }

    static Signals ruby() {
        return new Signals(
                "Time.now|Time.current|Time.zone.now|Date.today|DateTime.now|sleep|Process.clock_gettime",
                "Net::|TCPSocket.|TCPServer.|Faraday.|HTTParty.|RestClient.|URI.open",
                "File.|Dir.|FileUtils.|IO.read|Tempfile.",
                "ActiveRecord::|ApplicationRecord|Sequel.|PG.|SQLite3::|Redis.",
                "ENV|ARGV|Open3.|system(");
    }

    static Signals swift() {
        return new Signals(
                "Date()|Date.now|DispatchTime.now|Timer.|Thread.sleep|Task.sleep",
                "URLSession.shared|URLSession(|NWConnection(|AF.request",
                "FileManager.default|FileHandle(",
                "NSPersistentContainer|NSManagedObjectContext|sqlite3_open(|Realm(|UserDefaults.standard",
                "ProcessInfo.processInfo|getenv(|CommandLine.|Bundle.main");
    }
}
